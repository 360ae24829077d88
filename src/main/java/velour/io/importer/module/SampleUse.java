package velour.io.importer.module;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How a module plays one sample. A macro is the same for every note, so it is made for the usual one. */
final class SampleUse {
    private final List<Integer> notes = new ArrayList<>();
    /** The ticks from a note's start to its key-off. */
    private final List<Integer> holds = new ArrayList<>();

    /** Plays some rows, and adds what each sample does in them, in the order in which the samples are first heard. */
    static void collect(TrackerModule module, List<ModuleRow> rows, Map<PlayedSample, SampleUse> uses) {
        for (int channel = 0; channel < module.channels(); channel++) {
            ModuleChannel player = new ModuleChannel(module);
            int age = 0;
            for (ModuleRow row : rows) {
                ChannelRow heard = player.play(row, channel);
                age = heard.starts ? -heard.delay : age;
                if (heard.sample != null) {
                    SampleUse use = uses.computeIfAbsent(heard.sample, unused -> new SampleUse());
                    if (heard.starts) {
                        use.notes.add((int) heard.pitchBefore);
                    }
                    if (heard.release != ChannelRow.NEVER) {
                        use.holds.add(age + heard.release);
                    }
                }
                age += row.speed();
            }
        }
    }

    int usualNote() {
        return median(notes).orElse(ModuleCell.MIDDLE_C);
    }

    /** Returns the ticks for which a note is usually held, if any is ever released. */
    Optional<Integer> usualHold() {
        return median(holds);
    }

    private static Optional<Integer> median(List<Integer> values) {
        return values.stream().sorted().skip(values.size() / 2).findFirst();
    }
}
