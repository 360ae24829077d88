package velour.song;

import java.util.ArrayList;
import java.util.List;

/** Small list operations that the song's records share. */
final class Lists {
    private Lists() {}

    /** Returns a copy with one item replaced, first grown with {@code filler} if it is too short. */
    static <T> List<T> padAndSet(List<T> list, int index, T item, T filler) {
        List<T> copy = new ArrayList<>(list);
        while (copy.size() <= index) {
            copy.add(filler);
        }
        copy.set(index, item);
        return copy;
    }

    static <T> List<T> set(List<T> list, int index, T item) {
        List<T> copy = new ArrayList<>(list);
        copy.set(index, item);
        return copy;
    }

    /** Splits text at any kind of space, the no-break ones that web pages leave behind included. */
    static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        for (int i = 0, start = 0; i <= text.length(); i++) {
            if (i == text.length() || Character.isWhitespace(text.charAt(i)) || Character.isSpaceChar(text.charAt(i))) {
                if (i > start) {
                    words.add(text.substring(start, i));
                }
                start = i + 1;
            }
        }
        return words;
    }
}
