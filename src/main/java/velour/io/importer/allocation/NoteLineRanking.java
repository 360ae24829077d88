package velour.io.importer.allocation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import velour.song.Song;

/** Splits the parts into lines, and ranks them: melody, bass, drums, then the rest by how much of them is heard. */
final class NoteLineRanking {
    private static final int TOP = 1;
    private static final int BOTTOM = -1;

    /** The notes of each part that no line has yet. */
    private final Map<SourcePart, List<GridNote>> left = new TreeMap<>(Comparator.comparingInt(SourcePart::number));

    private final Map<SourcePart, Integer> depths = new HashMap<>();
    /** How many notes share each start and key. */
    private final Map<Long, Integer> doublings = new HashMap<>();

    private NoteLineRanking(List<GridNote> notes) {
        for (GridNote note : notes) {
            left.computeIfAbsent(note.part(), part -> new ArrayList<>()).add(note);
            doublings.merge(startAndKey(note), 1, Integer::sum);
        }
    }

    /** Returns lines that hold every note once, the most important first. */
    static List<NoteLine> of(List<GridNote> notes) {
        return new NoteLineRanking(notes).lines();
    }

    /** Returns the same for notes of which none is the melody or the bass. */
    static List<NoteLine> inner(List<GridNote> notes) {
        return new NoteLineRanking(notes).byPresence();
    }

    private List<NoteLine> lines() {
        List<NoteLine> lines = new ArrayList<>();
        best(false, TOP, NoteLineRanking::tunefulness).ifPresent(part -> lines.add(take(part, TOP, true)));
        best(false, BOTTOM, NoteLineRanking::bassLikeness).ifPresent(part -> lines.add(take(part, BOTTOM, true)));
        best(true, TOP, List::size).ifPresent(part -> lines.add(take(part, TOP, false)));
        lines.addAll(byPresence());
        return lines;
    }

    private List<NoteLine> byPresence() {
        IdentityHashMap<NoteLine, Double> weights = new IdentityHashMap<>();
        List<NoteLine> inner = new ArrayList<>();
        for (SourcePart part : List.copyOf(left.keySet())) {
            while (left.containsKey(part)) {
                NoteLine line = take(part, TOP, false);
                inner.add(line);
                weights.put(line, presence(line.notes()) / (1 + line.depth()));
            }
        }
        inner.sort(Comparator.comparingDouble(line -> -weights.getOrDefault(line, 0.0)));
        return inner;
    }

    /** Finds the part whose outer voice scores best, among those that play a fair share of the piece. */
    private Optional<SourcePart> best(boolean drums, int side, ToDoubleFunction<List<GridNote>> score) {
        List<List<GridNote>> voices = left.values().stream()
                .filter(notes -> notes.get(0).part().drums() == drums)
                .map(notes -> outerVoice(notes, side))
                .toList();
        double most = voices.stream().mapToDouble(this::presence).max().orElse(0);
        return voices.stream()
                .filter(voice -> presence(voice) >= most / 5)
                .max(Comparator.comparingDouble(score))
                .map(voice -> voice.get(0).part());
    }

    private NoteLine take(SourcePart part, int side, boolean leading) {
        List<GridNote> all = Objects.requireNonNull(left.remove(part));
        int depth = depths.merge(part, 1, Integer::sum) - 1;
        // Lines past the last channel only fill gaps, so they need no more splitting.
        List<GridNote> voice = depth < Song.MAX_CHANNELS ? outerVoice(all, side) : all;
        Set<GridNote> taken = new HashSet<>(voice);
        List<GridNote> rest = all.stream().filter(note -> !taken.contains(note)).toList();
        if (!rest.isEmpty()) {
            left.put(part, rest);
        }
        return new NoteLine(voice, depth, leading);
    }

    /** Returns the highest or lowest of the notes that sound together. */
    private static List<GridNote> outerVoice(List<GridNote> notes, int side) {
        List<GridNote> voice = new ArrayList<>();
        for (GridNote note : notes) {
            GridNote last = voice.isEmpty() ? null : voice.get(voice.size() - 1);
            if (last == null || (note.row() > last.row() && note.start() >= last.held())) {
                voice.add(note);
            } else if (side * note.key() > side * last.key()) {
                if (note.row() == last.row() || note.start() < last.needed()) {
                    voice.remove(voice.size() - 1);
                }
                voice.add(note);
            }
        }
        return voice;
    }

    /** A tune is high, busy and loud: twice the notes count as much as half an octave. */
    private static double tunefulness(List<GridNote> voice) {
        double level = voice.stream().mapToDouble(note -> note.level()).sum() / voice.size();
        return meanKey(voice) + (6 * StrictMath.log(voice.size()) / StrictMath.log(2)) + (12 * level);
    }

    /** A bass is low and steady: twice the notes count as much as a tone lower. */
    private static double bassLikeness(List<GridNote> voice) {
        return 2 * StrictMath.log(voice.size()) / StrictMath.log(2) - meanKey(voice);
    }

    private static double meanKey(List<GridNote> voice) {
        return voice.stream().mapToInt(note -> note.key()).average().orElse(0);
    }

    /** Long and loud notes count for more, and those that double another for less. */
    private double presence(List<GridNote> voice) {
        double sum = 0;
        for (GridNote note : voice) {
            sum += note.level() * Math.sqrt(note.held() - note.start()) / doublings.getOrDefault(startAndKey(note), 1);
        }
        return sum;
    }

    private static long startAndKey(GridNote note) {
        return (note.start() * 1024L) + note.key();
    }
}
