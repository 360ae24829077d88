package velour.io.importer.module;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import velour.io.importer.common.ImportLosses;

/** Counts what a module's cells ask for and a song does not do. */
final class ModuleLosses {
    private ModuleLosses() {}

    static void count(TrackerModule module, List<ModuleRow> played, ImportLosses losses) {
        Map<Integer, BitSet> reached = new TreeMap<>();
        played.forEach(row ->
                reached.computeIfAbsent(row.pattern(), unused -> new BitSet()).set(row.row()));
        reached.forEach((number, rows) -> {
            List<List<ModuleCell>> pattern = module.pattern(number);
            for (int row = 0; row < pattern.size(); row++) {
                for (ModuleCell cell : pattern.get(row)) {
                    if (rows.get(row)) {
                        count(module, cell, losses);
                    } else if (cell.hasNote()) {
                        losses.add("Dropped %s on rows that a break or a jump skips.", "note");
                    }
                }
            }
        });
        long positions =
                played.stream().mapToInt(ModuleRow::position).distinct().count();
        losses.add(
                "The order leaves out %s that the module never reaches.",
                "position", module.order().size() - (int) positions);
    }

    private static void count(TrackerModule module, ModuleCell cell, ImportLosses losses) {
        String pan = "Ignored %s: one bit is mono.";
        losses.add(pan, "pan effect", cell.volume() >= 0xC0 && cell.volume() < 0xF0 ? 1 : 0);
        switch (cell.type()) {
            case PAN, COARSE_PAN, PAN_SLIDE -> losses.add(pan, "pan effect");
            case SAMPLE_OFFSET -> losses.add("Ignored %s: notes start at their beginning.", "sample offset");
            case SPEED ->
                losses.add("Ignored %s, at which some trackers stop.", "F00 effect", cell.value() == 0 ? 1 : 0);
            case OTHER -> losses.add("Ignored %s.", ModuleEffect.name(cell.effect(), cell.value()) + " effect");
            default -> {}
        }
        int number = cell.instrument();
        if (cell.hasNote()
                && number > 0
                && (number > module.instruments().size()
                        || module.instruments()
                                .get(number - 1)
                                .sampleFor(cell.note() - 1)
                                .isEmpty())) {
            losses.add("Made rests of %s whose sample is empty or missing.", "note");
        }
    }
}
