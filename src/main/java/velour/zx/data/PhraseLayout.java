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
 * Puts phrases in order. One that ends by calling another is laid just before it where that place is free, and then
 * needs neither that call nor its return.
 */
final class PhraseLayout {
    /** Each phrase's offset from the first, in their order. */
    final Map<Integer, Integer> offsets = new LinkedHashMap<>();

    private final Map<Integer, Integer> followers = new HashMap<>();

    PhraseLayout(Phrases phrases) {
        List<Integer> all = new ArrayList<>(phrases.phrases(false));
        all.addAll(phrases.phrases(true));
        all.sort(Comparator.naturalOrder());
        Set<Integer> following = new HashSet<>();
        for (int phrase : all) {
            List<Integer> contents = phrases.contents(phrase);
            int last = contents.get(contents.size() - 1);
            if (last != phrase && phrases.isPhrase(last) && following.add(last)) {
                followers.put(phrase, last);
            }
        }
        int offset = 0;
        for (int first : all) {
            for (Integer phrase = following.contains(first) ? null : first; phrase != null; ) {
                offsets.put(phrase, offset);
                Integer follower = followers.get(phrase);
                offset += phrases.stored(phrase) - (follower == null ? 0 : phrases.size(follower) + 1);
                phrase = follower;
            }
        }
    }

    /** Tells whether a phrase runs on into the next. */
    boolean runsOn(int phrase) {
        return followers.containsKey(phrase);
    }
}
