package velour.engine;

/**
 * A row of the song.
 *
 * @param position in the order
 * @param row of the pattern there
 */
public record Place(int position, int row) {
    /** The first row. */
    public static final Place START = new Place(0, 0);
}
