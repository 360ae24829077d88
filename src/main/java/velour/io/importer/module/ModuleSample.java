package velour.io.importer.module;

/**
 * A sample of a module.
 *
 * @hidden
 */
public final class ModuleSample {
    /**
     * The frames that repeat, forwards or back and forth; none if the length is 0.
     *
     * @hidden
     */
    public record SampleLoop(int start, int length, boolean pingPong) {}

    public static final int MAX_VOLUME = 64;

    final String name;
    /** 0 to 64. */
    final int volume;
    /** The semitones by which it plays above its note. */
    final double tuning;

    final SampleLoop loop;
    private final short[] frames;

    /** Takes over the frames. A loop that runs past them is shortened. */
    public ModuleSample(String name, short[] frames, SampleLoop loop, int volume, double tuning) {
        this.name = name;
        this.frames = frames;
        this.volume = Math.min(MAX_VOLUME, volume);
        this.tuning = tuning;
        int length = Math.min(loop.length(), frames.length - loop.start());
        this.loop = length < 2 ? new SampleLoop(0, 0, false) : new SampleLoop(loop.start(), length, loop.pingPong());
    }

    int length() {
        return frames.length;
    }

    boolean loops() {
        return loop.length() > 0;
    }

    /** Returns the frames that play before it ends or first repeats. */
    int firstPass() {
        return loops() ? loop.start() + loop.length() : frames.length;
    }

    /** Returns so many frames of what is heard from a frame on, round the loop or in silence. Full scale is 1. */
    double[] play(int from, int count) {
        double[] heard = new double[count];
        for (int i = 0; i < count && (loops() || from + i < frames.length); i++) {
            int at = from + i;
            if (at >= firstPass()) {
                int within = (at - loop.start()) % loop.length();
                boolean backwards = loop.pingPong() && (at - loop.start()) / loop.length() % 2 == 1;
                at = loop.start() + (backwards ? loop.length() - 1 - within : within);
            }
            heard[i] = frames[at] / 32_768.0;
        }
        return heard;
    }
}
