package velour.song;

import org.jspecify.annotations.Nullable;

/**
 * One effect column of a cell.
 *
 * @param type null in an empty column
 * @param value 0 to 255
 */
public record Effect(@Nullable EffectType type, int value) {
    /** An empty column. */
    public static final Effect NONE = new Effect(null, 0);

    public Effect {
        TextFormat.checkRange("an effect's value", value, 0, type == null ? 0 : 255);
    }

    /** Returns the value's first hex digit. */
    public int x() {
        return value >> 4;
    }

    /** Returns the value's second hex digit. */
    public int y() {
        return value & 15;
    }

    /** Returns the four characters that stand for it in a pattern. */
    @Override
    public String toString() {
        return type == null ? "...." : TextFormat.hex(type.code()) + TextFormat.hex(value);
    }
}
