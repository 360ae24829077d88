package velour.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import velour.song.Song;

/**
 * When each row starts, in one pass of a song.
 *
 * @hidden
 */
public final class RowTimes {
    private final Map<Place, Double> starts;
    private final double seconds;

    private RowTimes(Map<Place, Double> starts, double seconds) {
        this.starts = starts;
        this.seconds = seconds;
    }

    /** Times a song. */
    public static RowTimes of(Song song) {
        Map<Place, Double> starts = new HashMap<>();
        RowWalker walker = new RowWalker(song, 0);
        double seconds = 0;
        while (walker.nextRow()) {
            starts.put(new Place(walker.position(), walker.row()), seconds);
            seconds += walker.ticksInRow() / walker.tickRate();
        }
        return new RowTimes(starts, seconds);
    }

    /** Returns the length of the pass. */
    public double seconds() {
        return seconds;
    }

    /** Returns when a row starts, unless the song skips it. */
    public OptionalDouble secondsAt(Place place) {
        Double start = starts.get(place);
        return start == null ? OptionalDouble.empty() : OptionalDouble.of(start);
    }
}
