package velour.zx.player;

import velour.zx.z80.Code;
import velour.zx.z80.Expression;

/**
 * Where things lie in an oscillator's record. Its label is on the byte that counts its lane's wait. Before that lie the
 * lane's stack and stack pointer; after it, what an event pops, in that order.
 */
public record RecordLayout(EngineSpec spec) {
    /** The lane's stack pointer. */
    public static final int STACK_POINTER = -2;

    /** The word at the top of the lane's stack, which is where the lane starts reading. */
    public static final int STACK_TOP = -4;

    /** The time of the latest pulse, or of the next: 256ths of a unit, then units. */
    static final int TIME = 1;

    /** While a wide pulse is high, its width less its hops; else 0. */
    static final int HIGH = 3;

    /** The noise's slots, and the random part of its last gap. */
    private static final int NOISE_BYTES = 4;

    private static final int LIST_BYTES = 4;

    /** Returns the scope of an oscillator's labels. */
    public static String scope(int oscillator) {
        return "osc" + oscillator;
    }

    /** Returns the label of an oscillator's record. */
    public static String record(int oscillator) {
        return Code.name(scope(oscillator), "record");
    }

    /** Returns how far a slot of the record lies from its label. */
    int offset(Slot slot) {
        if (slot.compareTo(Slot.LIST_LOW) < 0) {
            return HIGH + 1 + slot.index();
        }
        return offset(Slot.MASK) + (spec.hasGaps() ? NOISE_BYTES : 0) + slot.index() - Slot.LIST_LOW.index();
    }

    /** Returns the bytes from the label to the end. */
    int size() {
        return risenHops() + (spec.has(Feature.CHANGING_HOPS) ? 1 : 0);
    }

    /** Returns where the last rise keeps the hops that it took, which is after all that events pop. */
    int risenHops() {
        return spec.hasSources()
                ? offset(Slot.LIST_LOW) + (spec.has(Feature.LISTS) ? LIST_BYTES : 0)
                : offset(Slot.SOURCE);
    }

    /** Returns how far a slot lies from the record of the oscillator whose lane writes it. */
    Expression distance(Slot slot, int oscillator) {
        if (slot.inRecord()) {
            return Expression.of(offset(slot));
        }
        String label = switch (slot) {
            case CHANCE -> Code.name(scope(oscillator), "held");
            case MUTED -> "muted";
            case TICK_FRACTION -> "tick_length";
            default -> throw new IllegalStateException("no write starts at " + slot);
        };
        return Expression.of(label).less(Expression.of(record(oscillator)));
    }
}
