package velour.zx;

import velour.song.Patch;

/** One channel of the engine, in Java. Each method does just what its part of {@link KernelCode} does. */
final class ChannelModel {
    private static final byte[][] PERIODS =
            Tables.TONAL.stream().map(Tables::period).toArray(byte[][]::new);

    private final byte[] noise;
    private final Clip clip = new Clip();
    private Kernel kernel = Kernel.SILENT;
    private long setting;

    /** The registers DE and L, and the operands that kernels rewrite. */
    private int phase;

    private int cursor;
    private int secondPhase;
    private int lastPlace;

    ChannelModel(long seed, int channel) {
        noise = Tables.noise(seed, channel);
    }

    void set(long next, Patch patch) {
        setting = next;
        kernel = Setting.kernel(next);
        if (Setting.starts(next)) {
            phase = 0;
            secondPhase = 0;
            lastPlace = 0;
            if (kernel == Kernel.SAMPLE) {
                clip.start(patch, next);
            }
        }
    }

    boolean sounds() {
        return kernel != Kernel.SILENT && !(kernel == Kernel.SAMPLE && clip.ended());
    }

    /** Returns the next bit of a channel that sounds. */
    boolean next() {
        return switch (kernel) {
            case SILENT -> false;
            case PULSE -> advance() < parameter(2);
            case CHANCE -> chance();
            case TABLE -> (PERIODS[parameter(3)][advance()] & 255) < parameter(2);
            case GRAIN -> grain();
            case SAMPLE -> clip.next() == 1;
            case GAPS -> gaps();
            case WINDOWS -> windows();
            case RING -> ring();
        };
    }

    private int parameter(int index) {
        return Setting.byteAt(setting, index);
    }

    /** Adds the step to the phase, and returns its top byte. */
    private int advance() {
        phase = (phase + Setting.wordAt(setting, 0)) & 0xFFFF;
        return phase >> 8;
    }

    private void setTop(int top) {
        phase = (top & 255) << 8 | (phase & 255);
    }

    /** Adds the first parameter to the phase's low byte alone, and returns the carry. */
    private int advanceLow() {
        int sum = (phase & 255) + parameter(0);
        phase = (phase & 0xFF00) | (sum & 255);
        return sum >> 8;
    }

    private int random() {
        int sum = (take() + noise[cursor]) & 255;
        noise[cursor] = (byte) (sum >> 1 | sum << 7);
        return noise[cursor] & 255;
    }

    private int take() {
        int value = noise[cursor] & 255;
        cursor = (cursor + 1) & 255;
        return value;
    }

    private boolean chance() {
        int random = random();
        setTop(random);
        return random < parameter(1) + advanceLow();
    }

    private boolean grain() {
        if (advanceLow() == 1) {
            setTop(random() < parameter(1) ? 255 : 0);
        } else if ((phase & 255) >= parameter(2)) {
            return false;
        }
        return (phase >> 8 & SampleLoop.SPEAKER) != 0;
    }

    private boolean gaps() {
        boolean due = phase + Setting.wordAt(setting, 0) > 0xFFFF;
        int top = advance();
        int random = take();
        if (due) {
            setTop(top + (random & parameter(2)) + parameter(3));
        } else {
            noise[cursor] = (byte) (noise[cursor] + top);
        }
        return due;
    }

    private boolean windows() {
        int top = advance();
        if (top >= 128) {
            random();
            return false;
        }
        int place = noise[cursor] & parameter(2);
        setTop(top - lastPlace + place - parameter(3));
        lastPlace = place;
        return true;
    }

    private boolean ring() {
        secondPhase = (secondPhase + Setting.wordAt(setting, 3)) & 0xFFFF;
        return (advance() < parameter(2)) != (secondPhase >> 8 < parameter(5));
    }
}
