package velour.io.importer.allocation;

import java.util.List;

/**
 * Notes of one part that can follow each other on one channel.
 *
 * @param notes in playing order; never empty
 * @param depth 0 for the part's outer voice, then 1 and so on inwards
 * @param leading whether it is the melody or the bass, which no other note may cut
 */
record NoteLine(List<GridNote> notes, int depth, boolean leading) {
    SourcePart part() {
        return notes.get(0).part();
    }
}
