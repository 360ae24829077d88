package velour.zx;

import java.util.List;
import velour.engine.Tone;
import velour.noise.LfsrTaps;
import velour.song.Notes;
import velour.song.Oscillator;
import velour.song.Patch;
import velour.song.VoiceParameters;
import velour.synth.Voice;

/** Finds the setting that comes nearest to a tone at the engine's sample rate. It allocates nothing. */
final class Tuning {
    private static final int CYCLE = 1 << 16;

    private Tuning() {}

    /** Returns the setting for a tone that sounds; silence for a voice that the engine lacks. */
    static long of(Tone tone, int rate) {
        Patch patch = tone.patch();
        double cycles = tone.frequency() / rate;
        double power = tone.level() * tone.level();
        double density = Math.min(2 * tone.frequency() * power / rate, 0.5);
        return switch (patch.type()) {
            case PULSE -> Setting.of(Kernel.PULSE, pulse(cycles, duty(tone)));
            case RING -> ring(tone, cycles);
            case COVN -> windows(density, tone.timbre());
            case CARN -> gaps(density, tone.timbre());
            case CTRN -> chance(density);
            case LFSR -> shiftRegister(patch.get(VoiceParameters.TAPS), cycles, tone.level());
            case GRAINY -> grains(cycles * Voice.NOISE_CLOCK, (1 - tone.timbre()) * power, (1 - tone.timbre()) * power);
            case SAMPLE -> Clip.setting(tone, rate);
            default -> Setting.SILENCE;
        };
    }

    /** Returns the share of each period that a pulse voice fills. */
    static double duty(Tone tone) {
        double micros = tone.patch().get(VoiceParameters.PIN_WIDTH);
        return tone.level() * (micros > 0 ? Math.min(0.5, micros * tone.frequency() / 1e6) : tone.timbre());
    }

    /** Returns the frequency of one of a ring voice's oscillators over the note's. */
    static double ratio(Tone tone, int oscillator) {
        List<Oscillator> oscillators =
                tone.patch().get(VoiceParameters.OSCILLATORS).list();
        return oscillators.get(oscillator).ratio() * Notes.ratio(oscillator * tone.timbre() / 100);
    }

    /** Every period keeps a 1 and a 0, so a narrow pulse still sounds. */
    private static long pulse(double cycles, double duty) {
        long step = step(cycles);
        long oneSample = (step + 255) >> 8;
        return step | round(duty * 256, oneSample, 256 - oneSample) << 16;
    }

    private static long step(double cycles) {
        return round(cycles * CYCLE, 1, CYCLE / 2);
    }

    private static long ring(Tone tone, double cycles) {
        List<Oscillator> oscillators =
                tone.patch().get(VoiceParameters.OSCILLATORS).list();
        if (oscillators.size() != 2) {
            return Setting.SILENCE;
        }
        long first = pulse(cycles * ratio(tone, 0), oscillators.get(0).duty() * tone.level());
        long second = pulse(cycles * ratio(tone, 1), oscillators.get(1).duty() * tone.level());
        return Setting.of(Kernel.RING, first | second << 24);
    }

    /** The Z80 cannot multiply, so the random part is a power of two and the window is scaled to suit it. */
    private static long windows(double density, double spread) {
        int places = 64;
        while (places > 1 && places / spread + places > 128.5) {
            places /= 2;
        }
        long window = places == 1 ? 127 : Math.round(places / spread);
        return Setting.of(Kernel.WINDOWS, round(density * window * 256, 1, CYCLE / 2), places - 1, window);
    }

    /** As {@link #windows}. A gap is at least one sample, and at most 256 in the phase's top byte. */
    private static long gaps(double density, double delta) {
        double spread = 2 * delta * (1 - density);
        int places = 128;
        while (places > 1 && places / spread + places / 2.0 > 255) {
            places /= 2;
        }
        double middle = (places - 1) / 2.0;
        long longest = places == 1 ? 256 : (long) Math.ceil(places / spread + middle);
        long step = round(density * (longest - middle) * 256, 1, 256 * (longest - places + 1));
        return Setting.of(Kernel.GAPS, step, places - 1, 256 - longest);
    }

    private static long chance(double share) {
        return Setting.of(Kernel.CHANCE, round(share * CYCLE, 0, CYCLE - 1));
    }

    private static long shiftRegister(LfsrTaps taps, double cycles, double level) {
        return taps.isTonal()
                ? Setting.of(Kernel.TABLE, step(cycles), round(level * 255, 1, 255), Tables.TONAL.indexOf(taps))
                : grains(cycles * Voice.NOISE_CLOCK, 0.5, level / 2);
    }

    /**
     * Steps are 1 by some chance, and are narrowed until 1s fill a share of the time. Where that would take less than a
     * sample, fewer steps are 1.
     */
    private static long grains(double clock, double chance, double share) {
        long step = Math.max(1, Math.round(clock * 256));
        if (step > 255 || share == 0) {
            return chance(share);
        }
        long odds = round(Math.min(Math.ceil(chance * 256), share * CYCLE / step), 1, 255);
        return Setting.of(Kernel.GRAIN, step | odds << 8, round(share * CYCLE / odds, step, 255), 0);
    }

    private static long round(double value, long min, long max) {
        return Math.max(min, Math.min(max, Math.round(value)));
    }
}
