package velour.zx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Stores runs of values, and shares whatever it already holds: a sequence becomes a few spans of the pool. */
final class Pool {
    /** The most ticks in a span. */
    static final int MAX_SPAN = 255;

    /** Looking at more places for a match gains next to nothing. */
    private static final int CANDIDATES = 200;

    /** A value that lasts for some ticks. */
    record Run(long value, int ticks) {}

    /** The runs from an index on, cut off after some ticks. */
    record Span(int start, int ticks) {}

    private record Match(Span span, int runs) {}

    private final List<Run> runs = new ArrayList<>();
    private final Map<Long, List<Integer>> places = new HashMap<>();

    List<Run> runs() {
        return runs;
    }

    /** Returns spans that play a sequence. Part of it is shared only if it has at least so many runs and ticks. */
    List<Span> store(List<Run> sequence, int fewestRuns, int fewestTicks) {
        List<Span> spans = new ArrayList<>();
        boolean appending = false;
        for (int at = 0; at < sequence.size(); ) {
            Match match = longestMatch(sequence, at);
            boolean finishes = at + match.runs() == sequence.size() && !appending;
            if (finishes || (match.runs() >= fewestRuns && match.span().ticks() >= fewestTicks)) {
                spans.add(match.span());
                at += match.runs();
                appending = false;
            } else {
                append(sequence.get(at++), spans, appending);
                appending = true;
            }
        }
        return spans;
    }

    private void append(Run run, List<Span> spans, boolean appending) {
        int last = spans.size() - 1;
        if (appending && spans.get(last).ticks() + run.ticks() <= MAX_SPAN) {
            spans.set(last, new Span(spans.get(last).start(), spans.get(last).ticks() + run.ticks()));
        } else {
            spans.add(new Span(runs.size(), run.ticks()));
        }
        places.computeIfAbsent(run.value(), value -> new ArrayList<>()).add(runs.size());
        runs.add(run);
    }

    private Match longestMatch(List<Run> sequence, int at) {
        Match best = new Match(new Span(0, 0), 0);
        List<Integer> starts = places.getOrDefault(sequence.get(at).value(), List.of());
        for (int start : starts.subList(Math.max(0, starts.size() - CANDIDATES), starts.size())) {
            int count = 0;
            int ticks = 0;
            boolean cut = false;
            while (!cut && at + count < sequence.size() && start + count < runs.size()) {
                Run wanted = sequence.get(at + count);
                Run held = runs.get(start + count);
                if (wanted.value() != held.value()
                        || wanted.ticks() > held.ticks()
                        || ticks + wanted.ticks() > MAX_SPAN) {
                    break;
                }
                cut = wanted.ticks() < held.ticks();
                ticks += wanted.ticks();
                count++;
            }
            if (count > best.runs()) {
                best = new Match(new Span(start, ticks), count);
            }
        }
        return best;
    }
}
