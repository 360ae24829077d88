package velour.io.importer.common;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import velour.song.Cell;
import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Row;

/**
 * Places the flow effects (speed, tempo, jump, break and end), which any channel may hold.
 *
 * @hidden
 */
public final class FlowEffectWriter {
    private FlowEffectWriter() {}

    /** Tells whether an effect is speed, tempo, jump, break or end. */
    public static boolean isFlowEffect(Effect effect) {
        EffectType type = effect.type();
        return type == EffectType.SPEED
                || type == EffectType.TEMPO
                || type == EffectType.JUMP
                || type == EffectType.BREAK
                || type == EffectType.END;
    }

    /** Returns the effects of a row that take hold: the last of each kind. */
    public static List<Effect> in(Row row) {
        Map<EffectType, Effect> last = new EnumMap<>(EffectType.class);
        row.cells().stream()
                .flatMap(cell -> cell.effects().stream())
                .filter(effect -> isFlowEffect(effect)
                        && (effect.value() > 0
                                || (effect.type() != EffectType.SPEED && effect.type() != EffectType.TEMPO)))
                .forEach(effect -> last.put(Objects.requireNonNull(effect.type()), effect));
        // An end overrules a jump and a break, which leaves four at most: one cell's worth.
        if (last.containsKey(EffectType.END)) {
            last.keySet().removeAll(List.of(EffectType.JUMP, EffectType.BREAK));
        }
        return List.copyOf(last.values());
    }

    /** Adds an effect to the last of so many channels that has room for it, or makes room. */
    public static Row add(Row row, Effect effect, int channels, ImportLosses losses) {
        int channel = Math.max(0, channels - 1);
        while (channel > 0 && row.cell(channel).effects().size() == Cell.MAX_EFFECTS) {
            channel--;
        }
        Cell cell = row.cell(channel);
        List<Effect> effects = new ArrayList<>(cell.effects());
        if (effects.size() == Cell.MAX_EFFECTS) {
            effects.remove(effects.stream()
                    .filter(other -> !isFlowEffect(other))
                    .reduce((first, last) -> last)
                    .orElse(effects.get(0)));
            losses.add("Dropped %s to make room for a change of tempo.", "effect");
        }
        effects.add(effect);
        return row.withCell(channel, new Cell(cell.note(), cell.instrument(), cell.volume(), effects));
    }
}
