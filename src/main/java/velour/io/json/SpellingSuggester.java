package velour.io.json;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Guesses what a mistyped word was meant to be. */
final class SpellingSuggester {
    private static final int LONGEST = 64;

    private SpellingSuggester() {}

    static String nearest(String typed, List<String> known) {
        String word = typed.substring(0, Math.min(LONGEST, typed.length())).toLowerCase(Locale.ROOT);
        return Collections.min(known, Comparator.comparingInt(key -> distance(word, key.toLowerCase(Locale.ROOT))));
    }

    /** Counts insertions and deletions, so that letters in common weigh more than equal length. */
    private static int distance(String a, String b) {
        int[][] common = new int[a.length() + 1][b.length() + 1];
        for (int i = 1; i <= a.length(); i++) {
            for (int j = 1; j <= b.length(); j++) {
                common[i][j] = a.charAt(i - 1) == b.charAt(j - 1)
                        ? common[i - 1][j - 1] + 1
                        : Math.max(common[i - 1][j], common[i][j - 1]);
            }
        }
        return a.length() + b.length() - 2 * common[a.length()][b.length()];
    }
}
