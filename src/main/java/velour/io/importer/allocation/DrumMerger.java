package velour.io.importer.allocation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Puts all the drums on one channel. Of those that share a row, the most important plays. */
final class DrumMerger {
    private DrumMerger() {}

    /**
     * Returns the allocation of the drums' channel, or of none. A drum with a tone's voice, such as a kick, costs the
     * tones' channels nothing, so where it meets another drum it takes a gap there if it can.
     */
    static ChannelAllocator gather(
            List<GridNote> drums, int count, ChannelAllocator tones, Function<GridNote, Optional<GridNote>> asTone) {
        Map<Integer, List<GridNote>> byRow = drums.stream()
                .sorted(Comparator.comparingInt(note -> -note.key()))
                .collect(Collectors.groupingBy(GridNote::row, TreeMap::new, Collectors.toList()));
        List<GridNote> ranked = new ArrayList<>();
        for (List<GridNote> together : byRow.values()) {
            int left = together.size();
            for (GridNote drum : together) {
                if (left > count && asTone.apply(drum).filter(tones::fillGap).isPresent()) {
                    left--;
                } else {
                    ranked.add(drum);
                }
            }
        }
        return ChannelAllocator.ofLines(ranked.isEmpty() ? List.of() : List.of(new NoteLine(ranked, 0, false)), count);
    }
}
