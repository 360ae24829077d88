package velour.io.importer.module;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import velour.song.Cell;
import velour.song.Macro;

/** Makes one volume macro of a sample's own loudness over time, its instrument's envelope and its fadeout. */
final class SampleEnvelope {
    /** Ticks of a macro that are kept for the release, if there is one. */
    private static final int RELEASE_TICKS = 64;

    private static final int LONGEST_WINDOW = 2048;

    private final ModuleInstrument instrument;
    private final VolumeEnvelope envelope;
    /** The sample's level at each tick, up to 1. The last stays. */
    private final double[] levels;

    private final double peak;

    /** Takes the frames that play in a tick, and the fewest over which a level can be measured. */
    SampleEnvelope(PlayedSample played, double framesATick, int period) {
        instrument = played.instrument();
        envelope = instrument.envelope().orElse(VolumeEnvelope.FLAT);
        ModuleSample sample = played.sample();
        int end = sample.loops() ? sample.loop.start() : sample.length();
        int ticks = (int) Math.min(Macro.MAX_LENGTH - 1, Math.ceil(end / framesATick));
        int window = (int) Math.min(LONGEST_WINDOW, period * Math.ceil(framesATick / period));
        double[] measured = new double[ticks + 1];
        for (int tick = 0; tick < ticks; tick++) {
            measured[tick] = new Waveform(sample.play((int) (tick * framesATick), window)).rms();
        }
        measured[ticks] = sample.loops()
                ? new Waveform(sample.play(end, Waveform.WINDOW)).rms()
                : ticks * framesATick < end ? measured[ticks - 1] : 0;
        double most = DoubleStream.of(measured).max().orElseThrow();
        peak = most;
        levels = DoubleStream.of(measured)
                .map(level -> most == 0 ? 0 : level / most)
                .toArray();
    }

    /** Returns the sample's highest RMS level. */
    double peak() {
        return peak;
    }

    /** Returns the macro, given the ticks after which a note is usually released. */
    Macro macro(Optional<Integer> hold) {
        boolean releases =
                instrument.envelope().isPresent() && (hold.isPresent() || envelope.sustain() != VolumeEnvelope.NONE);
        List<Integer> values = new ArrayList<>();
        int loop = addHeld(values, Macro.MAX_LENGTH - (releases ? RELEASE_TICKS : 0));
        if (!releases) {
            return values.equals(List.of(Cell.MAX_VOLUME)) ? Macro.NONE : new Macro(values, loop, Macro.NO_MARK);
        }
        int release = values.size();
        int age = Math.min(Short.MAX_VALUE, hold.orElse(release));
        int at = 0;
        for (int tick = 0; tick < age; tick++) {
            at = envelope.next(at, true);
        }
        for (double fade = 1; values.size() < Macro.MAX_LENGTH; at = envelope.next(at, false)) {
            values.add(value(age++, envelope.level(at) * fade));
            fade = Math.max(0, fade - instrument.fadeout());
        }
        if (instrument.fadeout() > 0) {
            values.set(values.size() - 1, 0); // a slow fade must still end
        }
        trim(values, release + 1);
        return new Macro(values, loop, release);
    }

    /** Adds the values of a held note until they repeat, and returns the index from which they do. */
    private int addHeld(List<Integer> values, int most) {
        Map<Integer, Integer> seen = new HashMap<>();
        for (int at = 0; values.size() < most; at = envelope.next(at, true)) {
            Integer before = values.size() >= levels.length - 1 ? seen.putIfAbsent(at, values.size()) : null;
            if (before != null && values.stream().skip(before).distinct().count() > 1) {
                return before;
            }
            if (before != null) {
                break;
            }
            values.add(value(values.size(), envelope.level(at)));
        }
        trim(values, 1);
        return Macro.NO_MARK;
    }

    private int value(int tick, double gain) {
        return (int) Math.round(Cell.MAX_VOLUME * gain * levels[Math.min(tick, levels.length - 1)]);
    }

    /** Drops repeats of the last value, which stays anyway. */
    private static void trim(List<Integer> values, int least) {
        while (values.size() > least && values.get(values.size() - 1).equals(values.get(values.size() - 2))) {
            values.remove(values.size() - 1);
        }
    }
}
