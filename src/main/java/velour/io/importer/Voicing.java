package velour.io.importer;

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
final class Voicing {
    private static final int TOP = 1;
    private static final int BOTTOM = -1;

    /** The notes of each part that no line has yet. */
    private final Map<Part, List<Span>> left = new TreeMap<>(Comparator.comparingInt(Part::number));

    private final Map<Part, Integer> depths = new HashMap<>();
    /** How many notes share each start and key. */
    private final Map<Long, Integer> doublings = new HashMap<>();

    private Voicing(List<Span> spans) {
        for (Span span : spans) {
            left.computeIfAbsent(span.part(), part -> new ArrayList<>()).add(span);
            doublings.merge(startAndKey(span), 1, Integer::sum);
        }
    }

    /** Returns lines that hold every note once, the most important first. */
    static List<Line> of(List<Span> spans) {
        return new Voicing(spans).lines();
    }

    private List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        best(false, TOP, Voicing::tunefulness).ifPresent(part -> lines.add(take(part, TOP, true)));
        best(false, BOTTOM, line -> -meanKey(line)).ifPresent(part -> lines.add(take(part, BOTTOM, true)));
        best(true, TOP, List::size).ifPresent(part -> lines.add(take(part, TOP, false)));
        IdentityHashMap<Line, Double> weights = new IdentityHashMap<>();
        List<Line> inner = new ArrayList<>();
        for (Part part : List.copyOf(left.keySet())) {
            while (left.containsKey(part)) {
                Line line = take(part, TOP, false);
                inner.add(line);
                weights.put(line, presence(line.spans()) / (1 + line.depth()));
            }
        }
        inner.sort(Comparator.comparingDouble(line -> -weights.getOrDefault(line, 0.0)));
        lines.addAll(inner);
        return lines;
    }

    /** Finds the part whose outer voice scores best, among those that play a fair share of the piece. */
    private Optional<Part> best(boolean drums, int side, ToDoubleFunction<List<Span>> score) {
        List<List<Span>> voices = left.values().stream()
                .filter(spans -> spans.get(0).part().drums() == drums)
                .map(spans -> outerVoice(spans, side))
                .toList();
        double most = voices.stream().mapToDouble(this::presence).max().orElse(0);
        return voices.stream()
                .filter(voice -> presence(voice) >= most / 5)
                .max(Comparator.comparingDouble(score))
                .map(voice -> voice.get(0).part());
    }

    private Line take(Part part, int side, boolean leading) {
        List<Span> all = Objects.requireNonNull(left.remove(part));
        int depth = depths.merge(part, 1, Integer::sum) - 1;
        // Lines past the last channel only fill gaps, so they need no more splitting.
        List<Span> voice = depth < Song.MAX_CHANNELS ? outerVoice(all, side) : all;
        Set<Span> taken = new HashSet<>(voice);
        List<Span> rest = all.stream().filter(span -> !taken.contains(span)).toList();
        if (!rest.isEmpty()) {
            left.put(part, rest);
        }
        return new Line(voice, depth, leading);
    }

    /** Returns the highest or lowest of the notes that sound together. */
    private static List<Span> outerVoice(List<Span> spans, int side) {
        List<Span> voice = new ArrayList<>();
        for (Span span : spans) {
            Span last = voice.isEmpty() ? null : voice.get(voice.size() - 1);
            if (last == null || (span.row() > last.row() && span.start() >= last.held())) {
                voice.add(span);
            } else if (side * span.height() > side * last.height()) {
                if (span.row() == last.row() || span.start() < last.needed()) {
                    voice.remove(voice.size() - 1);
                }
                voice.add(span);
            }
        }
        return voice;
    }

    /** A tune is high, busy and loud: twice the notes count as much as half an octave. */
    private static double tunefulness(List<Span> voice) {
        double level = voice.stream().mapToDouble(span -> span.note().peak()).sum() / voice.size();
        return meanKey(voice) + (6 * StrictMath.log(voice.size()) / StrictMath.log(2)) + (12 * level);
    }

    private static double meanKey(List<Span> voice) {
        return voice.stream().mapToInt(span -> span.note().key).average().orElse(0);
    }

    /** Long and loud notes count for more, and those that double another for less. */
    private double presence(List<Span> voice) {
        double sum = 0;
        for (Span span : voice) {
            sum += span.note().peak()
                    * Math.sqrt(span.held() - span.start())
                    / doublings.getOrDefault(startAndKey(span), 1);
        }
        return sum;
    }

    private static long startAndKey(Span span) {
        return (span.start() * 128L) + span.note().key;
    }
}
