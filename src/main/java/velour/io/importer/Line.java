package velour.io.importer;

import java.util.List;

/**
 * Notes of one part that can follow each other on one channel.
 *
 * @param spans in playing order; never empty
 * @param depth 0 for the part's outer voice, then 1 and so on inwards
 * @param leading whether it is the melody or the bass, which no other note may cut
 */
record Line(List<Span> spans, int depth, boolean leading) {
    Part part() {
        return spans.get(0).part();
    }
}
