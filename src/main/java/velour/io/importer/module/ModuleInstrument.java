package velour.io.importer.module;

import java.util.List;
import java.util.Optional;

/**
 * An instrument of a module. In a MOD it is just a sample.
 *
 * @param name any text
 * @param samples its samples
 * @param keymap the sample for each note from C-0; notes past its end use the first
 * @param envelope its volume envelope, if that is on
 * @param fadeout the share of full volume lost each tick after a key-off
 * @param vibratoDepth of its own vibrato, in semitones each way
 * @param vibratoRate in cycles a tick
 * @hidden
 */
public record ModuleInstrument(
        String name,
        List<ModuleSample> samples,
        List<Integer> keymap,
        Optional<VolumeEnvelope> envelope,
        double fadeout,
        double vibratoDepth,
        double vibratoRate) {

    public static ModuleInstrument of(String name, List<ModuleSample> samples) {
        return new ModuleInstrument(name, samples, List.of(), Optional.empty(), 0, 0, 0);
    }

    /** Returns the sample that a note plays, unless that is empty or missing. */
    Optional<ModuleSample> sampleFor(int note) {
        int number = note < keymap.size() ? keymap.get(note) : 0;
        return number < samples.size() && samples.get(number).length() > 0
                ? Optional.of(samples.get(number))
                : Optional.empty();
    }
}
