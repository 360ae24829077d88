package velour.zx.score;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import velour.engine.Tone;
import velour.noise.LfsrTaps;
import velour.song.Notes;
import velour.song.SampleBits;
import velour.song.VoiceParameters;
import velour.zx.player.PulseSource;
import velour.zx.player.Slot;
import velour.zx.player.Units;
import velour.zx.score.PulseLists.PulseList;

/** Finds the settings that play samples and short shift registers on one oscillator, and remembers its sample. */
final class ListTuner {
    /** One period of each short shift register, from its first 1. */
    private static final Map<LfsrTaps, SampleBits> PERIODS = new EnumMap<>(LfsrTaps.class);

    /** Shift registers share a list over so many semitones, and over levels that are so many times apart (3 dB). */
    private static final int SEMITONES_SHARED = 3;

    private static final double LEVELS_SHARED = 1.41;

    /** In T-states: how long the end of a sample waits before it is read again. */
    private static final double IDLE = 64.0 * Units.HOP * Units.UNIT;

    static {
        for (LfsrTaps taps : LfsrTaps.values()) {
            if (taps.isTonal()) {
                byte[] packed = new byte[16];
                for (int i = 0, state = taps.start(0); i < taps.period(); i++, state = taps.step(state)) {
                    packed[i / 8] |= (byte) ((state & 1) << (7 - i % 8));
                }
                PERIODS.put(taps, SampleBits.of(packed, (int) taps.period()));
            }
        }
    }

    private final PulseLists lists;
    private final int clock;
    private @Nullable PulseList sample;
    private double pitch;
    private double level;

    /** The T-states of the sample that are still to play. */
    private double left;

    ListTuner(PulseLists lists, int clock) {
        this.lists = lists;
        this.clock = clock;
    }

    void tuneShiftRegister(Tone tone, PulseTrain train, boolean starts, OscillatorSetting setting, CpuLoad load) {
        SampleBits bits = PERIODS.getOrDefault(tone.patch().get(VoiceParameters.TAPS), SampleBits.EMPTY);
        double played = tone.pitch();
        for (; clock / Notes.frequency(played) < lists.shortestLoop(); played -= 12) {
            train.shortfalls.add(Shortfall.HIGH);
        }
        // The list is for the top of its range of pitches. The period stretches its last gap for the others.
        double top = Math.ceil(played / SEMITONES_SHARED) * SEMITONES_SHARED;
        double steps = Math.rint(StrictMath.log(tone.level()) / StrictMath.log(LEVELS_SHARED));
        double step = clock / Notes.frequency(top) / bits.length();
        PulseList list = lists.find(bits, step, StrictMath.exp(steps * StrictMath.log(LEVELS_SHARED)), true);
        set(list, clock / Notes.frequency(played), starts, setting, load);
    }

    /** A sample that did not start here, as when playing begins in its middle, is silent unless it loops. */
    void tuneSample(Tone tone, PulseTrain train, boolean starts, OscillatorSetting setting, CpuLoad load) {
        SampleBits bits = tone.patch().get(VoiceParameters.BITS);
        boolean loops = tone.patch().get(VoiceParameters.LOOP) && bits.length() > 0;
        boolean rewinds = starts || (loops && sample == null);
        if (rewinds) {
            double step =
                    clock / (tone.patch().get(VoiceParameters.RATE) * tone.frequency() / Notes.frequency(Notes.C4));
            for (; loops && step * bits.length() < lists.shortestLoop(); step *= 2) {
                train.shortfalls.add(Shortfall.HIGH);
            }
            sample = lists.find(bits, step, tone.level(), loops);
            pitch = tone.pitch();
            level = tone.level();
            left = loops ? Double.POSITIVE_INFINITY : step * bits.length();
        }
        if (sample != null) {
            set(sample, sample.step * sample.bits.length(), rewinds, setting, load);
            train.note(left > 0 && (tone.pitch() != pitch || tone.level() != level), Shortfall.BENT_SAMPLE);
        }
        if (left <= 0) {
            load.clear();
        }
    }

    /** Tells whether its sample fills half of a tick of so many T-states. */
    boolean lasts(double tick) {
        return sample != null && left > tick / 2;
    }

    /** Moves its sample on by some T-states. */
    void play(double tStates) {
        left = Math.max(0, left - tStates);
    }

    void forgetSample() {
        sample = null;
        left = 0;
    }

    /** Returns a fingerprint of what it remembers. */
    long state() {
        return sample == null ? 0 : sample.first + 31 * Double.doubleToLongBits(left);
    }

    private void set(PulseList list, double length, boolean rewinds, OscillatorSetting setting, CpuLoad load) {
        setting.set(Slot.SOURCE, PulseSource.LIST.code());
        setting.set(Slot.HIGH_HOPS, 1);
        setting.setWord(Slot.AGAIN_LOW, list.again);
        setting.setPeriod(
                list.loops ? Math.max(Units.UNIT, Math.min(IDLE, length - list.listed)) : IDLE, list.lastWidth);
        if (rewinds) {
            setting.setWord(Slot.LIST_LOW, list.first);
            setting.rewind();
        }
        // It asks for no passes of its own: a list that is short of them falls behind, but keeps the tones in tune.
        load.set(clock / Math.max(1, length), 0, list.work, clock);
    }
}
