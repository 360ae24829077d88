package velour.edit;

import java.util.List;
import java.util.Optional;
import velour.song.Cell;
import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Row;

/** The flow effects from whichever channel they are in: speed, tempo, jump, break and end. */
public final class FlowEffects {
    /** The row has no such effect. */
    static final int NONE = -1;

    static final List<EffectType> TYPES =
            List.of(EffectType.SPEED, EffectType.TEMPO, EffectType.JUMP, EffectType.BREAK, EffectType.END);

    private FlowEffects() {}

    public static boolean includes(Effect effect) {
        return effect.type() != null && TYPES.contains(effect.type());
    }

    /** Returns the value that a row obeys for a type: the rightmost one, but for a speed or tempo of 00. */
    static int obeyed(Row row, EffectType type) {
        int value = NONE;
        for (Cell cell : row.cells()) {
            for (int column = 0; column < cell.effects().size(); column++) {
                Effect effect = cell.effect(column);
                boolean idle = effect.value() == 0 && (type == EffectType.SPEED || type == EffectType.TEMPO);
                value = effect.type() == type && !idle ? effect.value() : value;
            }
        }
        return value;
    }

    /** Makes a row obey an effect: in place of its others of that type, or else in a free column near a channel. */
    static Optional<Row> impose(Row row, Effect wanted, int nearChannel, int channels) {
        if (row.cells().stream().flatMap(cell -> cell.effects().stream()).anyMatch(e -> e.type() == wanted.type())) {
            return Optional.of(new Row(row.cells().stream()
                    .map(cell -> cell.mapEffects(effect -> effect.type() == wanted.type() ? wanted : effect))
                    .toList()));
        }
        // The leftmost free column of any channel comes first, so that no channel grows wider than it must.
        for (int column = 0; column < Cell.MAX_EFFECTS; column++) {
            for (int step = 0; step < channels; step++) {
                int channel = Math.floorMod(nearChannel - step, channels);
                if (row.cell(channel).effect(column).type() == null) {
                    return Optional.of(row.withCell(channel, row.cell(channel).withEffect(column, wanted)));
                }
            }
        }
        return Optional.empty();
    }
}
