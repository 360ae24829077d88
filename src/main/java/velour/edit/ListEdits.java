package velour.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Copies of lists with one change. */
final class ListEdits {
    private ListEdits() {}

    static <T> List<T> inserted(List<T> list, int index, T item) {
        List<T> copy = new ArrayList<>(list);
        copy.add(index, item);
        return copy;
    }

    static <T> List<T> removed(List<T> list, int index) {
        List<T> copy = new ArrayList<>(list);
        copy.remove(index);
        return copy;
    }

    static <T> List<T> moved(List<T> list, int from, int to) {
        return inserted(removed(list, from), to, list.get(from));
    }

    /** Returns the list cut or padded to a size. */
    static <T> List<T> resized(List<T> list, int size, T filler) {
        return IntStream.range(0, size)
                .mapToObj(i -> i < list.size() ? list.get(i) : filler)
                .toList();
    }
}
