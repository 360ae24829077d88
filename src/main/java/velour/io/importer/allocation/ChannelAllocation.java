package velour.io.importer.allocation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import velour.song.Cell;

/**
 * Where a song's notes went.
 *
 * @param outputs the notes that have a channel
 * @param arpeggios the arpeggios that stand for others
 * @param inArpeggios how many those are
 * @param doubled how many only doubled a note that has a channel
 * @param dropped the rest
 */
record ChannelAllocation(
        List<OutputChannel> outputs, ChordArpeggios arpeggios, int inArpeggios, int doubled, List<GridNote> dropped) {
    /** Tones are alike if their pitch is, and drums if their instrument is too. */
    private record RowOnset(int row, int key, int drum) {}

    /** Sorts out the notes that are left without a channel. */
    static ChannelAllocation of(
            List<OutputChannel> outputs,
            List<GridNote> left,
            Function<GridNote, SongNote> source,
            ChordArpeggios arpeggios,
            boolean useArpeggios) {
        Function<GridNote, RowOnset> onset = note -> new RowOnset(
                note.row(), source.apply(note).key(), note.part().drums() ? source.apply(note).instrument : Cell.NONE);
        Set<RowOnset> heard = outputs.stream()
                .flatMap(output -> output.notes().stream())
                .map(onset)
                .collect(Collectors.toSet());
        List<GridNote> dropped = new ArrayList<>();
        int doubled = 0;
        for (GridNote note : left) {
            if (heard.contains(onset.apply(note))) {
                doubled++;
            } else if (!(useArpeggios && arpeggios.add(note))) {
                dropped.add(note);
            }
        }
        return new ChannelAllocation(outputs, arpeggios, left.size() - doubled - dropped.size(), doubled, dropped);
    }
}
