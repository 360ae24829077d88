package velour.song;

import java.util.List;

/**
 * The pulse waves that a ring voice XORs.
 *
 * @param list 2 to 6 of them
 */
public record Oscillators(List<Oscillator> list) {
    /** The fewest oscillators. */
    public static final int MIN = 2;
    /** The most oscillators. */
    public static final int MAX = 6;

    public Oscillators {
        TextFormat.checkRange("the number of oscillators", list.size(), MIN, MAX);
        list = List.copyOf(list);
    }

    /** Returns these oscillators. */
    public static Oscillators of(Oscillator... oscillators) {
        return new Oscillators(List.of(oscillators));
    }
}
