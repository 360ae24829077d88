package velour.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Order;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.TextFormat;

/** Changes to the order. The loop point and the targets of jumps stay with their entries. */
public final class OrderEdits {
    /** The former position of an entry that had none. */
    static final int NEW = -1;

    private record Entry(int pattern, int from) {}

    private OrderEdits() {}

    /** Adds positions that play these patterns, the first of them at a position. */
    public static RearrangedSong insert(Song song, int position, List<Integer> patterns) {
        List<Entry> entries = entries(song);
        entries.addAll(
                position,
                patterns.stream().map(number -> new Entry(number, NEW)).toList());
        return arrange(song, entries);
    }

    /** Adds positions that play copied patterns. Those that the song no longer has are added to it. */
    public static RearrangedSong paste(Song song, int position, List<Integer> numbers, List<Pattern> copied) {
        List<Pattern> patterns = new ArrayList<>(song.patterns());
        List<Integer> found = new ArrayList<>();
        for (int i = 0; i < copied.size(); i++) {
            Pattern pattern = copied.get(i);
            if (!patterns.contains(pattern)) {
                patterns.add(pattern);
            }
            int number = numbers.get(i);
            boolean inPlace = number < patterns.size() && patterns.get(number).equals(pattern);
            found.add(inPlace ? number : patterns.indexOf(pattern));
        }
        return insert(song.withPatterns(patterns), position, found);
    }

    /** Follows a range with positions that play copies of its patterns. One that it plays twice is copied once. */
    public static RearrangedSong cloneAfter(Song song, PositionRange range) {
        List<Integer> originals = range.patterns(song).stream().distinct().toList();
        List<Pattern> patterns = new ArrayList<>(song.patterns());
        originals.forEach(number -> patterns.add(song.patterns().get(number)));
        return insert(
                song.withPatterns(patterns),
                range.last() + 1,
                range.patterns(song).stream()
                        .map(number -> song.patterns().size() + originals.indexOf(number))
                        .toList());
    }

    /** Plays another pattern at a position. */
    public static Song set(Song song, int position, int pattern) {
        Order order = song.order();
        return song.withOrder(new Order(
                ListEdits.inserted(ListEdits.removed(order.patterns(), position), position, pattern), order.loop()));
    }

    public static RearrangedSong remove(Song song, IntPredicate position) {
        List<Entry> entries = entries(song);
        entries.removeIf(entry -> position.test(entry.from()));
        if (entries.isEmpty()) {
            throw new IllegalArgumentException("the order needs at least one position");
        }
        return arrange(song, entries);
    }

    /** Moves a range so that it starts at a position. */
    public static RearrangedSong move(Song song, PositionRange range, int to) {
        List<Entry> entries = entries(song);
        List<Entry> moved = List.copyOf(entries.subList(range.first(), range.last() + 1));
        entries.removeAll(moved);
        entries.addAll(to, moved);
        return arrange(song, entries);
    }

    /** Makes a position the loop point, or removes the loop if it is already there. */
    public static Song toggleLoop(Song song, int position) {
        return song.withOrder(song.order().withLoop(song.order().loop() == position ? Order.NO_LOOP : position));
    }

    private static List<Entry> entries(Song song) {
        return IntStream.range(0, song.order().length())
                .mapToObj(position -> new Entry(song.order().at(position), position))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static RearrangedSong arrange(Song song, List<Entry> entries) {
        Order old = song.order();
        List<Integer> sources = entries.stream().map(Entry::from).toList();
        // What pointed at an entry that has gone points at the next one that stays, or else past the end.
        IntUnaryOperator follow = target -> IntStream.range(target, old.length())
                .map(sources::indexOf)
                .filter(position -> position >= 0)
                .findFirst()
                .orElse(Math.min(0xFF, Math.max(target, entries.size())));
        int loop = old.loop() == Order.NO_LOOP
                ? Order.NO_LOOP
                : Math.min(entries.size() - 1, follow.applyAsInt(old.loop()));
        Song arranged =
                song.withOrder(new Order(entries.stream().map(Entry::pattern).toList(), loop));
        List<String> changes = new ArrayList<>();
        for (int target : jumpTargets(arranged)) {
            if (target < old.length() && !sources.contains(target)) {
                int next = follow.applyAsInt(target);
                changes.add("the jump to position " + TextFormat.hex(target) + ", which is gone, now goes to "
                        + (next < entries.size() ? "the one that followed it" : "the end of the order"));
            }
        }
        arranged = arranged.mapCells(cell -> cell.mapEffects(effect -> effect.type() == EffectType.JUMP
                ? new Effect(EffectType.JUMP, follow.applyAsInt(effect.value()))
                : effect));
        changes.addAll(OrderChanges.between(song, arranged, sources));
        return new RearrangedSong(arranged, changes);
    }

    private static List<Integer> jumpTargets(Song song) {
        return song.order().patterns().stream()
                .distinct()
                .flatMap(number -> song.patterns().get(number).rows().stream())
                .map(row -> FlowEffects.obeyed(row, EffectType.JUMP))
                .filter(target -> target != FlowEffects.NONE)
                .distinct()
                .toList();
    }
}
