package velour.io.importer.allocation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import velour.engine.Place;
import velour.engine.Sequencer;
import velour.song.Song;

/** The rows that a song plays, each once, in order: its first pass, and any that only its loop reaches. */
final class RowSequence {
    private final List<Place> places = new ArrayList<>();
    /** The first tick of each row, and then the end of the last. */
    private final List<Integer> ticks = new ArrayList<>();

    private int loopRow = -1;

    RowSequence(Song song) {
        Map<Place, Integer> numbers = new HashMap<>();
        Sequencer sequencer = new Sequencer(song, Sequencer.FOREVER);
        int tick = 0;
        for (; sequencer.next(); tick++) {
            if (sequencer.tick() == 0) {
                Place place = new Place(sequencer.position(), sequencer.row());
                Integer before = numbers.putIfAbsent(place, places.size());
                if (before != null) {
                    loopRow = before;
                    break;
                }
                places.add(place);
                ticks.add(tick);
            }
        }
        ticks.add(tick);
    }

    int count() {
        return places.size();
    }

    Place place(int row) {
        return places.get(row);
    }

    /** Returns the row that follows the last, or -1. */
    int loopRow() {
        return loopRow;
    }

    /** Returns a row's first tick; one past the last row gives the length. */
    int firstTick(int row) {
        return ticks.get(row);
    }

    int ticksIn(int row) {
        return ticks.get(row + 1) - ticks.get(row);
    }

    /** Returns the row of a tick, or one past the last for the end. */
    int rowOf(int tick) {
        int found = Collections.binarySearch(ticks, tick);
        return found >= 0 ? found : -found - 2;
    }
}
