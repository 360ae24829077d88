package velour.io.importer.module;

import java.util.List;
import velour.song.Effect;
import velour.song.EffectType;

/**
 * A row of a module at one place in its playing.
 *
 * @param position in the order
 * @param pattern its pattern's number
 * @param row its number there
 * @param cells one for each channel
 * @param repeated whether it is an extra row of a pattern delay, whose notes do not start again
 * @param speed its ticks
 * @param tempo in BPM
 * @param gainBefore the global volume at its first tick, 0 to 1
 * @param gainAfter the same at its last
 */
record ModuleRow(
        int position,
        int pattern,
        int row,
        List<ModuleCell> cells,
        boolean repeated,
        int speed,
        int tempo,
        double gainBefore,
        double gainAfter) {
    /** Values of the speed effect from here up are tempos. */
    static final int LOWEST_TEMPO = 32;

    /** Returns a song's effects for the speed and the tempo, where this row sets them. */
    List<Effect> timingEffects() {
        return cells.stream()
                .filter(cell -> !repeated && cell.type() == ModuleEffect.SPEED && cell.value() > 0)
                .map(cell -> cell.value() < LOWEST_TEMPO
                        ? new Effect(EffectType.SPEED, speed)
                        : new Effect(EffectType.TEMPO, tempo))
                .distinct()
                .toList();
    }
}
