package velour.testing;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import velour.engine.Tone;
import velour.noise.ColorFilter;
import velour.noise.LfsrTaps;
import velour.noise.NoiseColor;
import velour.noise.PulsePlacement;
import velour.noise.VelvetPulses;
import velour.random.RandomKind;
import velour.random.RandomSource;
import velour.song.Notes;
import velour.song.Oscillator;
import velour.song.Oscillators;
import velour.song.SampleBits;
import velour.song.VoiceParameters;
import velour.song.VoiceType;

/** A voice of the {@link PlainRenderer}: it works out every bit on its own. */
abstract class PlainVoice {
    /** One cycle of a phase. */
    private static final long CYCLE = 1L << 40;

    private final Map<RandomKind, RandomSource> generators = new EnumMap<>(RandomKind.class);
    int bitRate;
    long seed;

    static PlainVoice of(VoiceType type, int bitRate, long seed) {
        PlainVoice voice = switch (type) {
            case PULSE, RING -> new PlainPulses();
            case COVN -> new PlainVelvet(PulsePlacement.WHOLE_WINDOWS);
            case CARN -> new PlainVelvet(PulsePlacement.RANDOM_GAPS);
            case CTRN -> new PlainVelvet(PulsePlacement.EVERY_SAMPLE);
            case LFSR -> new Register();
            case GRAINY -> new Grains();
            case SAMPLE -> new PlainSample();
            default -> throw new IllegalArgumentException("there is no plain " + type);
        };
        voice.bitRate = bitRate;
        voice.seed = seed;
        return voice;
    }

    abstract void tune(Tone tone, boolean starting);

    abstract boolean nextBit();

    boolean ended() {
        return false;
    }

    final long step(double frequency) {
        return Math.max(1, Math.round(frequency / bitRate * CYCLE));
    }

    final RandomSource generator(Tone tone) {
        return generators.computeIfAbsent(tone.patch().get(VoiceParameters.RANDOM), kind -> kind.create(seed));
    }

    private static final class PlainPulses extends PlainVoice {
        private final long[] phases = new long[Oscillators.MAX];
        private final long[] steps = new long[Oscillators.MAX];
        private final long[] widths = new long[Oscillators.MAX];
        private int count;

        @Override
        void tune(Tone tone, boolean starting) {
            if (starting) {
                Arrays.fill(phases, 0);
            }
            count = 0;
            if (tone.patch().type() == VoiceType.RING) {
                for (Oscillator each :
                        tone.patch().get(VoiceParameters.OSCILLATORS).list()) {
                    double detune = Notes.ratio(count * tone.timbre() / 100);
                    add(tone.frequency() * each.ratio() * detune, each.duty() * tone.level());
                }
                return;
            }
            add(tone.frequency(), tone.timbre() * tone.level());
            double pin = tone.patch().get(VoiceParameters.PIN_WIDTH) * bitRate / 1e6;
            if (pin > 0) {
                long halfPeriod = CYCLE / 2 / steps[0];
                widths[0] = steps[0] * Math.max(1, Math.round(Math.min(pin, (double) halfPeriod) * tone.level()));
            }
        }

        private void add(double frequency, double duty) {
            steps[count] = Math.min(CYCLE / 2, step(frequency));
            widths[count] = Math.max(steps[count], Math.min(CYCLE - steps[count], (long) (duty * CYCLE)));
            count++;
        }

        @Override
        boolean nextBit() {
            boolean bit = false;
            for (int i = 0; i < count; i++) {
                bit ^= phases[i] < widths[i];
                phases[i] = (phases[i] + steps[i]) % CYCLE;
            }
            return bit;
        }
    }

    private static final class PlainVelvet extends PlainVoice {
        private final PulsePlacement placement;
        private VelvetPulses pulses;
        private long width;
        private long now;
        private long onesLeft;

        PlainVelvet(PulsePlacement placement) {
            this.placement = placement;
        }

        @Override
        void tune(Tone tone, boolean starting) {
            double density = Math.min(2 * tone.frequency(), bitRate / 2.0) * tone.level() * tone.level();
            double gap = Math.min(bitRate / density, 1e12);
            width = Math.max(1, Math.round(tone.patch().get(VoiceParameters.PULSE_WIDTH) * bitRate / 1e6));
            if (starting) {
                now = 0;
                onesLeft = 0;
                pulses = new VelvetPulses(placement, generator(tone), gap, tone.timbre());
            } else {
                pulses.retune(now, gap, tone.timbre());
            }
        }

        @Override
        boolean nextBit() {
            if (pulses.next() == now++) {
                onesLeft = width;
                pulses.advance();
            }
            return onesLeft-- > 0;
        }
    }

    private abstract static class Clocked extends PlainVoice {
        long phase;
        private long step;
        private long level;
        /** In 65,536ths of a bit. */
        private long credit;

        private long onesLeft;

        abstract boolean nextValue();

        final void setClock(double rate, double width, boolean starting) {
            step = Math.min(CYCLE, step(rate));
            level = Math.round(width * 65_536);
            if (starting) {
                phase = CYCLE;
                credit = 0;
            }
        }

        @Override
        final boolean nextBit() {
            if (phase >= CYCLE) {
                phase -= CYCLE;
                onesLeft = nextValue() ? width() : 0;
            }
            phase += step;
            return onesLeft-- > 0;
        }

        private long width() {
            if (level == 65_536) {
                return Long.MAX_VALUE;
            }
            for (long ahead = phase; ahead < CYCLE; ahead += step) {
                credit += level;
            }
            long ones = credit / 65_536;
            credit %= 65_536;
            return ones;
        }
    }

    private static final class Register extends Clocked {
        private LfsrTaps taps;
        private int state;

        @Override
        void tune(Tone tone, boolean starting) {
            if (taps != tone.patch().get(VoiceParameters.TAPS)) {
                taps = tone.patch().get(VoiceParameters.TAPS);
                state = taps.start(seed);
            }
            setClock(tone.frequency() * (taps.period() <= 127 ? taps.period() : 16), tone.level(), starting);
        }

        @Override
        boolean nextValue() {
            state = taps.step(state);
            return state % 2 != 0;
        }
    }

    private static final class Grains extends Clocked {
        private final ColorFilter filter = new ColorFilter();
        private RandomSource random;
        private NoiseColor color;
        private double window;

        @Override
        void tune(Tone tone, boolean starting) {
            random = generator(tone);
            color = tone.patch().get(VoiceParameters.COLOR);
            window = color.magnitudeExceededBy((1 - tone.timbre()) * tone.level() * tone.level());
            setClock(16 * tone.frequency(), 1, starting);
        }

        @Override
        boolean nextValue() {
            double x = filter.next(color, random.nextSigned());
            return x > window || x < -window;
        }
    }

    private static final class PlainSample extends Clocked {
        /** One bit of the recording. */
        private static final long BIT = 1 << 20;

        private SampleBits bits;
        private boolean loops;
        private long position;
        private long stride;

        @Override
        void tune(Tone tone, boolean starting) {
            bits = tone.patch().get(VoiceParameters.BITS);
            loops = tone.patch().get(VoiceParameters.LOOP) && bits.length() > 0;
            double rate = tone.patch().get(VoiceParameters.RATE) * (tone.frequency() / Notes.frequency(Notes.C4));
            stride = Math.round(Math.max(1, rate / bitRate) * BIT);
            position = starting ? 0 : position;
            setClock(rate, tone.level(), starting);
        }

        @Override
        boolean ended() {
            return !loops && phase >= CYCLE && position / BIT >= bits.length();
        }

        @Override
        boolean nextValue() {
            boolean value = bits.get((int) (position / BIT % bits.length()));
            position += stride;
            return value;
        }
    }
}
