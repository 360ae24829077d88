package velour.zx.player;

/**
 * The slots that every entry of a program's note table holds: a width and a period, and perhaps the slot on either side
 * of those. The last slot has only the high four bits of its byte. The low four are 16 less the ticks to wait.
 *
 * @param highHops whether they start with {@link Slot#HIGH_HOPS}
 * @param source whether they end with {@link Slot#SOURCE}
 */
public record NoteFormat(boolean highHops, boolean source) {
    /** In ticks. */
    public static final int LONGEST_WAIT = 16;

    /** The most that the last slot can hold. */
    public static final int MOST_IN_LAST_SLOT = 15;

    public Slot first() {
        return highHops ? Slot.HIGH_HOPS : Slot.WIDTH;
    }

    /** Returns the number of slots, and so of bytes. */
    public int length() {
        return (source ? Slot.SOURCE : Slot.LOW_HOPS).index() - first().index() + 1;
    }

    /** Returns the last byte of an entry. */
    public static byte lastByte(int slot, int ticks) {
        return (byte) (slot << 4 | (LONGEST_WAIT - ticks));
    }
}
