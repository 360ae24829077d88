package velour.song;

import java.util.List;

/**
 * The sequence in which patterns play.
 *
 * @param patterns 1 to 256 pattern numbers
 * @param loop the position to return to at the end, or {@link #NO_LOOP}
 */
public record Order(List<Integer> patterns, int loop) {
    /** The song ends after the last position. */
    public static final int NO_LOOP = -1;
    /** The most positions. */
    public static final int MAX_LENGTH = 256;

    public Order {
        TextFormat.checkRange("the length of the order", patterns.size(), 1, MAX_LENGTH);
        if (loop != NO_LOOP) {
            TextFormat.checkRange("loop", loop, 0, patterns.size() - 1);
        }
        patterns = List.copyOf(patterns);
    }

    /** Returns an order with no loop. */
    public static Order of(Integer... patterns) {
        return new Order(List.of(patterns), NO_LOOP);
    }

    /** Returns the number of positions. */
    public int length() {
        return patterns.size();
    }

    /** Returns the pattern number at a position. */
    public int at(int position) {
        return patterns.get(position);
    }

    public Order withLoop(int loop) {
        return new Order(patterns, loop);
    }
}
