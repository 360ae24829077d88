package velour.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import velour.song.Cell;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.TextFormat;

/** The same block of some patterns, given by a test of their numbers. A pattern that plays twice is covered once. */
public record PatternRegion(IntPredicate patterns, Block block) {
    /** A cell of a song, by its pattern's number. */
    record CellAt(int pattern, int row, int channel, Cell cell) {
        /** Says where it is, for a message. */
        String place() {
            return "pattern " + TextFormat.hex(pattern) + ", row " + TextFormat.hex(row) + ", channel " + (channel + 1);
        }
    }

    /** Returns the region of one cell. */
    public static PatternRegion of(Song song, Caret caret) {
        return new PatternRegion(number -> number == song.order().at(caret.position()), Block.ofCell(caret));
    }

    static PatternRegion all(Song song) {
        return new PatternRegion(
                number -> true,
                new Block(0, Pattern.MAX_ROWS - 1, 0, song.channels().size() * CellFields.PER_CELL - 1));
    }

    public boolean contains(Song song, Caret at) {
        return patterns.test(song.order().at(at.position()))
                && at.row() >= block.top()
                && at.row() <= block.bottom()
                && at.channel() >= block.firstChannel()
                && at.channel() <= block.lastChannel();
    }

    /** Counts the cells that pass a test. */
    public int count(Song song, Predicate<Cell> test) {
        AtomicInteger count = new AtomicInteger();
        change(song, at -> {
            count.addAndGet(test.test(at.cell()) ? 1 : 0);
            return at.cell();
        });
        return count.get();
    }

    /** Changes its cells. If one is refused, the message says where it is. */
    Song change(Song song, Function<CellAt, Cell> change) {
        List<Pattern> changed = new ArrayList<>();
        for (Pattern old : song.patterns()) {
            int number = changed.size();
            Block.CellSource source = (row, channel) -> {
                CellAt at = new CellAt(number, row, channel, old.cell(row, channel));
                try {
                    return channel < song.channels().size() ? change.apply(at) : at.cell();
                } catch (IllegalArgumentException e) {
                    throw new IllegalArgumentException(at.place() + ": " + e.getMessage(), e);
                }
            };
            changed.add(patterns.test(number) ? block.fill(old, source) : old);
        }
        return song.withPatterns(changed);
    }
}
