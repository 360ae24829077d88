package velour.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import velour.song.EffectType;
import velour.song.Order;
import velour.song.Pattern;
import velour.song.Row;
import velour.song.Song;

/**
 * The rows of a song in the order that they play, by its jumps, breaks and loop.
 *
 * @param rows each row up to where the song ends or first repeats itself, as a caret in channel 0
 * @param loopStart the index in {@code rows} to which it then returns, or {@link Order#NO_LOOP}
 */
record PlayedRows(List<Caret> rows, int loopStart) {
    static PlayedRows of(Song song) {
        BitSet seen = new BitSet();
        List<Caret> rows = new ArrayList<>();
        Caret at = Caret.START;
        while (at != null && !seen.get(index(at))) {
            seen.set(index(at));
            rows.add(at);
            at = next(song, at);
        }
        return new PlayedRows(rows, at == null ? Order.NO_LOOP : rows.indexOf(at));
    }

    boolean loops() {
        return loopStart != Order.NO_LOOP;
    }

    /** Returns the rows and one more pass of the loop, in which notes inherit from the end of the song. */
    List<Caret> withSecondPass() {
        return loops()
                ? Stream.concat(rows.stream(), rows.stream().skip(loopStart)).toList()
                : rows;
    }

    private static int index(Caret at) {
        return at.position() * Pattern.MAX_ROWS + at.row();
    }

    private static @Nullable Caret next(Song song, Caret at) {
        Pattern pattern = song.patternAt(at.position());
        Row row = pattern.rows().get(at.row());
        int jump = FlowEffects.obeyed(row, EffectType.JUMP);
        int breakRow = FlowEffects.obeyed(row, EffectType.BREAK);
        if (FlowEffects.obeyed(row, EffectType.END) != FlowEffects.NONE) {
            return null;
        }
        if (jump == FlowEffects.NONE && breakRow == FlowEffects.NONE && at.row() + 1 < pattern.length()) {
            return at.atRow(at.row() + 1);
        }
        int target = jump == FlowEffects.NONE ? at.position() + 1 : jump;
        int position = target < song.order().length() ? target : song.order().loop();
        if (position == Order.NO_LOOP) {
            return null;
        }
        return at.atPosition(position).atRow(breakRow < song.patternAt(position).length() ? Math.max(0, breakRow) : 0);
    }
}
