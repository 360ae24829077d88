package velour.edit;

import java.util.stream.IntStream;
import velour.song.Cell;
import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Notes;
import velour.song.Pattern;
import velour.song.TextFormat;

/** Changes to a block of a pattern. */
public final class BlockEdits {
    private BlockEdits() {}

    public static Pattern clear(Pattern pattern, Block block) {
        return block.fill(pattern, (row, channel) -> Cell.EMPTY);
    }

    /** Refuses to push a note out of range, since clamping it would lose its interval. */
    public static Pattern transpose(Pattern pattern, Block block, int semitones) {
        return block.fill(pattern, (row, channel) -> {
            Cell cell = pattern.cell(row, channel);
            if (!Notes.isPitched(cell.note()) || !block.covers(channel, CellFields.NOTE)) {
                return cell;
            }
            int note = cell.note() + semitones;
            if (note < Notes.LOWEST || note > Notes.HIGHEST) {
                throw new IllegalArgumentException(Notes.name(cell.note()) + " on row " + TextFormat.hex(row)
                        + " would leave the range C-0 to B-9");
            }
            return cell.withNote(note);
        });
    }

    /** Adds to each volume and effect value in the block; they stop at the ends of their ranges. */
    public static Pattern nudge(Pattern pattern, Block block, int amount) {
        return block.fill(pattern, (row, channel) -> {
            Cell cell = pattern.cell(row, channel);
            if (cell.volume() != Cell.NONE) {
                cell = cell.withVolume(Math.max(0, Math.min(Cell.MAX_VOLUME, cell.volume() + amount)));
            }
            for (int i = 0; i < Cell.MAX_EFFECTS; i++) {
                EffectType type = cell.effect(i).type();
                if (type != null) {
                    cell = cell.withEffect(
                            i,
                            new Effect(
                                    type,
                                    Math.max(0, Math.min(0xFF, cell.effect(i).value() + amount))));
                }
            }
            return cell;
        });
    }

    public static Pattern reverse(Pattern pattern, Block block) {
        return block.fill(pattern, (row, channel) -> pattern.cell(block.top() + block.bottom() - row, channel));
    }

    /** Spreads the block over twice its rows, overwriting what lies below it. */
    public static Pattern expand(Pattern pattern, Block block) {
        int fitting = (pattern.length() - block.top() + 1) / 2;
        if (!clear(pattern, block.withRows(block.top() + fitting, block.bottom()))
                .equals(pattern)) {
            throw new IllegalArgumentException(
                    "the expanded rows would pass the end of the pattern; lengthen it first");
        }
        return block.withRows(block.top(), block.bottom() + block.height()).fill(pattern, (row, channel) -> {
            int offset = row - block.top();
            return offset % 2 == 0 ? pattern.cell(block.top() + offset / 2, channel) : Cell.EMPTY;
        });
    }

    /** Keeps every second row of the block, in its upper half. */
    public static Pattern shrink(Pattern pattern, Block block) {
        return block.fill(pattern, (row, channel) -> {
            int source = 2 * row - block.top();
            return source <= block.bottom() ? pattern.cell(source, channel) : Cell.EMPTY;
        });
    }

    /** Gives an instrument to each note in the block, and to each cell that names one. */
    public static Pattern setInstrument(Pattern pattern, Block block, int instrument) {
        int right = block.right() % CellFields.PER_CELL == CellFields.NOTE ? block.right() + 1 : block.right();
        return new Block(block.top(), block.bottom(), block.left(), right).fill(pattern, (row, channel) -> {
            Cell cell = pattern.cell(row, channel);
            return Notes.isPitched(cell.note()) || cell.instrument() != Cell.NONE
                    ? cell.withInstrument(instrument)
                    : cell;
        });
    }

    /** Pushes the block and all below it down; the pattern's last rows fall off. */
    public static Pattern pushDown(Pattern pattern, Block block, int rows) {
        return block.withRows(block.top(), pattern.length() - 1)
                .fill(
                        pattern,
                        (row, channel) -> row < block.top() + rows ? Cell.EMPTY : pattern.cell(row - rows, channel));
    }

    /** Counts the notes, instruments, volumes and effects of a pattern. An edit that only moves them keeps the count. */
    public static int filledFields(Pattern pattern) {
        return pattern.rows().stream()
                .flatMap(row -> row.cells().stream())
                .mapToInt(cell -> (int) IntStream.range(0, CellFields.PER_CELL)
                        .filter(field -> !CellFields.isEmpty(cell, field))
                        .count())
                .sum();
    }

    /** Removes the block's rows and pulls up those below. */
    public static Pattern pullUp(Pattern pattern, Block block) {
        return block.withRows(block.top(), pattern.length() - 1).fill(pattern, (row, channel) -> {
            int source = row + block.height();
            return source < pattern.length() ? pattern.cell(source, channel) : Cell.EMPTY;
        });
    }
}
