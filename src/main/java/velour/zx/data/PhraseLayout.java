package velour.zx.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Puts phrases in order. One that ends by calling another is laid just before it where that place is free. It then runs
 * on into it, and needs no call, no return and no more stack.
 */
final class PhraseLayout {
    final Phrases phrases;

    /** Each phrase's offset from the first, in their order. */
    final Map<Integer, Integer> offsets = new LinkedHashMap<>();

    private final Map<Integer, Integer> followers = new HashMap<>();

    /** For each phrase, the most return addresses that are on the stack while it runs. */
    private final Map<Integer, Integer> depths = new HashMap<>();

    private int bytesSaved;

    PhraseLayout(Phrases phrases) {
        this.phrases = phrases;
        List<Integer> all = new ArrayList<>(phrases.phrases(false));
        all.addAll(phrases.phrases(true));
        all.sort(Comparator.naturalOrder()); // so that each comes after those that it calls
        Set<Integer> following = new HashSet<>();
        for (int phrase : all) {
            List<Integer> contents = phrases.contents(phrase);
            int last = contents.get(contents.size() - 1);
            if (last != phrase && phrases.isPhrase(last) && following.add(last)) {
                followers.put(phrase, last);
                depths.put(phrase, Math.max(depth(List.of(last)), 1 + depth(contents.subList(0, contents.size() - 1))));
            } else {
                depths.put(phrase, 1 + depth(contents));
            }
        }
        int offset = 0;
        for (int first : all) {
            for (Integer phrase = following.contains(first) ? null : first; phrase != null; ) {
                offsets.put(phrase, offset);
                Integer follower = followers.get(phrase);
                int saved = follower == null ? 0 : phrases.size(follower) + Phrases.RETURN;
                offset += phrases.stored(phrase) - saved;
                bytesSaved += saved;
                phrase = follower;
            }
        }
    }

    private int depth(Iterable<Integer> symbols) {
        int deepest = 0;
        for (int symbol : symbols) {
            deepest = Math.max(deepest, depths.getOrDefault(symbol, 0));
        }
        return deepest;
    }

    /** Returns the most return addresses that a lane's stack holds. */
    int depth() {
        return depth(depths.keySet());
    }

    /** Returns the bytes of all lanes, phrases and the table of short calls. */
    int totalBytes() {
        return phrases.totalBytes() - bytesSaved;
    }

    /** Returns how many of the two kinds of call are used. */
    int kindsOfCall() {
        return (phrases.phrases(true).isEmpty() ? 0 : 1)
                + (phrases.phrases(false).isEmpty() ? 0 : 1);
    }

    /** Tells whether a phrase runs on into the next. */
    boolean runsOn(int phrase) {
        return followers.containsKey(phrase);
    }
}
