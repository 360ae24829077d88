package velour.zx.player;

/** A byte of the engine that a lane's commands can write. Those of an oscillator's record are in their order there. */
public enum Slot {
    /** One more than the hops left before the next event. Writing 1 starts a note when the oscillator next wakes. */
    HOPS,
    /** One more than the hops of a wide pulse; with {@link #EXACT} added, its edges wait for their exact time. */
    HIGH_HOPS,
    /** See {@link Units#SILENT}. */
    WIDTH,
    /** What each period adds to the time: 256ths of a unit, then units. For noise, the whole units of the least gap. */
    PERIOD_LOW,
    PERIOD_HIGH,
    /** One more than the hops after each pulse. For noise, 256ths of a unit that each gap has. */
    LOW_HOPS,
    /** See {@link PulseSource}. */
    SOURCE,
    /** The bits of a random byte that go into a gap. */
    MASK,
    /** A random number from this up is drawn again. */
    LIMIT,
    /** One more than the times that a gap is doubled; with {@link #WINDOWED} added, pulses keep to their windows. */
    SHIFT,
    /** Where a pulse list is being read, in bytes from the first list. */
    LIST_LOW,
    LIST_HIGH,
    /** Where reading goes on after the list's last entry. */
    AGAIN_LOW,
    AGAIN_HIGH,
    /** Of held noise: how many 256ths of its bits are 1. */
    CHANCE,
    /** Of held noise: the fewest units that a bit lasts. */
    HOLD,
    /** How many oscillators, from the first, a {@code replace} channel keeps silent. */
    MUTED,
    /** The length of a tick: 256ths of a unit, then a word of units. */
    TICK_FRACTION,
    TICK_LOW,
    TICK_HIGH;

    /** The flag of {@link #HIGH_HOPS}. */
    public static final int EXACT = 0x80;

    /** The flag of {@link #SHIFT}. */
    public static final int WINDOWED = 0x80;

    private static final Slot[] ALL = values();

    /** Returns the slot that has an index. */
    public static Slot at(int index) {
        return ALL[index];
    }

    /** Returns its place among the slots, from 0. */
    @SuppressWarnings("EnumOrdinal") // slots are declared in their order in memory
    public int index() {
        return ordinal();
    }

    /** Tells whether it lies in an oscillator's record, so that one command serves every lane. */
    public boolean inRecord() {
        return compareTo(CHANCE) < 0;
    }
}
