package velour.edit;

import java.util.Objects;
import java.util.stream.IntStream;
import velour.song.Cell;
import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Notes;
import velour.song.Pattern;

/** Fills each column of a block with a straight line from its first value to its last: notes, volumes and effects. */
public final class Interpolation {
    private static final int NONE = -1;

    private Interpolation() {}

    public static Pattern apply(Pattern pattern, Block block) {
        Pattern result = pattern;
        boolean found = false;
        for (int across = block.left(); across <= block.right(); across++) {
            int channel = across / CellFields.PER_CELL;
            int field = across % CellFields.PER_CELL;
            int[] rows = IntStream.rangeClosed(block.top(), block.bottom())
                    .filter(row -> value(pattern.cell(row, channel), field) != NONE)
                    .toArray();
            if (rows.length >= 2
                    && sameKind(pattern.cell(rows[0], channel), pattern.cell(rows[rows.length - 1], channel), field)) {
                found = true;
                result = line(result, new Block(rows[0], rows[rows.length - 1], across, across), field);
            }
        }
        if (!found) {
            throw new IllegalArgumentException("select a column with a note, a volume or the same effect at each end");
        }
        return result;
    }

    private static Pattern line(Pattern pattern, Block column, int field) {
        Cell first = pattern.cell(column.top(), column.firstChannel());
        int from = value(first, field);
        int to = value(pattern.cell(column.bottom(), column.firstChannel()), field);
        return column.fill(pattern, (row, channel) -> {
            double along = (double) (row - column.top()) / (column.height() - 1);
            if (field < CellFields.FIRST_EFFECT) {
                return field == CellFields.NOTE
                        ? first.withNote(between(from, to, along))
                        : first.withVolume(between(from, to, along));
            }
            int index = field - CellFields.FIRST_EFFECT;
            EffectType type = Objects.requireNonNull(first.effect(index).type());
            // An effect with two values moves each by itself.
            int value = type.form().endsWith("xy")
                    ? 16 * between(from >> 4, to >> 4, along) + between(from & 15, to & 15, along)
                    : between(from, to, along);
            return first.withEffect(index, new Effect(type, value));
        });
    }

    private static int between(int from, int to, double along) {
        return (int) Math.round(from + (to - from) * along);
    }

    private static boolean sameKind(Cell a, Cell b, int field) {
        int index = field - CellFields.FIRST_EFFECT;
        return index < 0 || a.effect(index).type() == b.effect(index).type();
    }

    private static int value(Cell cell, int field) {
        return switch (field) {
            case CellFields.NOTE -> Notes.isPitched(cell.note()) ? cell.note() : NONE;
            case CellFields.INSTRUMENT -> NONE;
            case CellFields.VOLUME -> cell.volume();
            default ->
                CellFields.isEmpty(cell, field)
                        ? NONE
                        : cell.effect(field - CellFields.FIRST_EFFECT).value();
        };
    }
}
