package velour.edit;

import java.util.List;
import velour.song.Song;

/** A run of order positions, with both ends inside it. */
public record PositionRange(int first, int last) {
    public static PositionRange of(int position) {
        return new PositionRange(position, position);
    }

    public static PositionRange between(int a, int b) {
        return new PositionRange(Math.min(a, b), Math.max(a, b));
    }

    public int size() {
        return last - first + 1;
    }

    public boolean contains(int position) {
        return position >= first && position <= last;
    }

    /** Returns a range of the same size that starts at a position. */
    public PositionRange startingAt(int position) {
        return new PositionRange(position, position + size() - 1);
    }

    /** Returns the numbers of the patterns that it plays. */
    public List<Integer> patterns(Song song) {
        return song.order().patterns().subList(first, last + 1);
    }
}
