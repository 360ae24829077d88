package velour.io.importer.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import velour.song.Song;

/** Plays notes that have no channel as steps of an arpeggio on a note that has one: two steps a row at most. */
final class ChordArpeggios {
    /** A note must last a whole turn of an arpeggio to be heard in it. */
    private static final int TURN_TICKS = 3;
    /** The widest interval that the arpeggio effect holds. */
    private static final int WIDEST = 15;

    private final List<SongNote> notes;
    private final RowSequence rows;
    /** For each output channel, the note that may carry an arpeggio on each row. */
    private final List<@Nullable GridNote[]> hosts = new ArrayList<>();
    /** For each output channel, the arpeggio effect's value on each row. */
    private final List<int[]> values = new ArrayList<>();

    ChordArpeggios(List<OutputChannel> outputs, List<SongNote> notes, RowSequence rows) {
        this.notes = notes;
        this.rows = rows;
        for (OutputChannel output : outputs) {
            @Nullable GridNote[] byRow = new GridNote[rows.count()];
            for (GridNote note : output.notes()) {
                int end = Math.min(note.end(), output.nextStart(note));
                if (!output.leads(note) && canJoin(note, notes) && end - note.start() >= TURN_TICKS) {
                    Arrays.fill(byRow, note.row(), rows.rowOf(end - 1) + 1, note);
                } else {
                    byRow[note.row()] = null;
                }
            }
            hosts.add(byRow);
            values.add(new int[rows.count()]);
        }
    }

    /**
     * Returns the notes of held chords that their lowest note can play for them, which leaves their channels to other
     * parts. A chord is notes of one instrument that start on one row and are about as long.
     */
    static Set<GridNote> upperChordNotes(List<GridNote> candidates, List<SongNote> notes) {
        Map<Long, List<GridNote>> chords = candidates.stream()
                .filter(note -> canJoin(note, notes) && note.end() - note.start() >= 2 * TURN_TICKS)
                .sorted(Comparator.comparingInt(GridNote::key))
                .collect(Collectors.groupingBy(
                        note -> (long) note.row() * Song.MAX_INSTRUMENTS + notes.get(note.id()).instrument));
        Set<GridNote> upper = new HashSet<>();
        for (List<GridNote> chord : chords.values()) {
            GridNote root = chord.get(0);
            chord.stream()
                    .skip(1)
                    .filter(note -> 4 * Math.abs(note.end() - root.end()) <= root.end() - root.start())
                    .limit(2)
                    .forEach(upper::add);
        }
        return upper;
    }

    /** Adds a note to the arpeggio that suits it best; returns false if none has room. */
    boolean add(GridNote guest) {
        if (!canJoin(guest, notes)) {
            return false;
        }
        Optional<Integer> best = IntStream.range(0, hosts.size())
                .filter(channel -> fits(channel, guest.row(), guest)
                        && overlap(Objects.requireNonNull(hosts.get(channel)[guest.row()]), guest) >= TURN_TICKS)
                .boxed()
                .min(Comparator.comparingInt(
                        channel -> distance(Objects.requireNonNull(hosts.get(channel)[guest.row()]), guest)));
        best.ifPresent(channel -> {
            int[] byRow = values.get(channel);
            for (int row = guest.row();
                    row < rows.count()
                            && fits(channel, row, guest)
                            && (row == guest.row() || rows.firstTick(row) + rows.ticksIn(row) / 2 < guest.end());
                    row++) {
                byRow[row] = with(byRow[row], interval(Objects.requireNonNull(hosts.get(channel)[row]), guest));
            }
        });
        return best.isPresent();
    }

    /** Returns the arpeggio effect's value on each row of an output channel. */
    int[] values(int channel) {
        return values.get(channel);
    }

    private static boolean canJoin(GridNote note, List<SongNote> notes) {
        return !note.part().drums() && notes.get(note.id()).isSteady();
    }

    private boolean fits(int channel, int row, GridNote guest) {
        GridNote host = hosts.get(channel)[row];
        return host != null && with(values.get(channel)[row], interval(host, guest)) >= 0;
    }

    /** Returns an arpeggio with one more step, or -1 if it is full. */
    private static int with(int arpeggio, int interval) {
        int x = arpeggio >> 4;
        int y = arpeggio & 15;
        if (interval == 0 || interval == x || interval == y) {
            return arpeggio;
        }
        return x == 0 ? interval << 4 : y == 0 ? Math.min(x, interval) << 4 | Math.max(x, interval) : -1;
    }

    /** A note out of the effect's reach moves by octaves. */
    private static int interval(GridNote host, GridNote guest) {
        int interval = guest.key() - host.key();
        return interval >= 0 && interval <= WIDEST
                ? interval
                : interval > 0 ? (interval - 1) % 12 + 1 : Math.floorMod(interval, 12);
    }

    private static int overlap(GridNote host, GridNote guest) {
        return Math.min(host.end(), guest.end()) - Math.max(host.start(), guest.start());
    }

    /** Prefers a host that leaves the guest in its own octave, then one of its own chord, then the nearest. */
    private int distance(GridNote host, GridNote guest) {
        boolean sameChord =
                host.row() == guest.row() && notes.get(host.id()).instrument == notes.get(guest.id()).instrument;
        return 4 * Math.abs(host.key() + interval(host, guest) - guest.key())
                + (sameChord ? 0 : 2 * WIDEST)
                + interval(host, guest);
    }
}
