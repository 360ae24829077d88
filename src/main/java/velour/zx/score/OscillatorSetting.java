package velour.zx.score;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import velour.zx.player.PulseSource;
import velour.zx.player.Slot;
import velour.zx.player.Units;

/**
 * What one oscillator's slots hold during one tick. Slots that mean nothing for it are 0, and its places in a pulse list
 * count entries, not bytes. It is overwritten in place, so that live playing allocates nothing; copy what you keep.
 */
public final class OscillatorSetting {
    private static final int REWINDS = Slot.TICK_HIGH.index() + 1;

    /** A fall may leave its oscillator this many units overdue, which leaves as many again for other delays. */
    private static final int MOST_OVERDUE = Units.HOP / 2;

    private final byte[] slots = new byte[REWINDS + 1];

    /** Makes a silent one. */
    public OscillatorSetting() {
        silence();
    }

    public int get(Slot slot) {
        return slots[slot.index()] & 255;
    }

    /** Returns the word that starts at a slot. */
    public int word(Slot low) {
        return get(low) | (slots[low.index() + 1] & 255) << 8;
    }

    /** Tells whether a note starts here, so that the oscillator must not wait out the last one's period. */
    public boolean restarts() {
        return get(Slot.HOPS) != 0;
    }

    /** Tells whether its pulse list starts here. */
    public boolean rewinds() {
        return slots[REWINDS] != 0;
    }

    public boolean has(PulseSource source) {
        return get(Slot.SOURCE) == source.code();
    }

    /** Tells whether the oscillator makes no pulses. Its held noise may still sound. */
    public boolean isSilent() {
        return get(Slot.WIDTH) == Units.SILENT && !has(PulseSource.LIST);
    }

    /** Returns the hops in a period of a tone; 0 for silence. */
    public int hops() {
        return isSilent() ? 0 : (get(Slot.HIGH_HOPS) & ~Slot.EXACT) + get(Slot.LOW_HOPS) - 2;
    }

    /** Tells whether two settings hold the same in a run of slots. */
    public boolean same(OscillatorSetting other, Slot first, Slot last) {
        return Arrays.equals(slots, first.index(), last.index() + 1, other.slots, first.index(), last.index() + 1);
    }

    /** Takes another's slots. */
    public void copyFrom(OscillatorSetting other) {
        System.arraycopy(other.slots, 0, slots, 0, slots.length);
    }

    /** Makes it the setting of the next tick, if nothing changes. */
    public void carryOn() {
        set(Slot.HOPS, 0);
        slots[REWINDS] = 0;
    }

    /** Stops the oscillator and its held noise. */
    public void silence() {
        Arrays.fill(slots, 0, Slot.MUTED.index(), (byte) 0);
        slots[REWINDS] = 0;
        set(Slot.WIDTH, Units.SILENT);
        set(Slot.SOURCE, PulseSource.TONE.code());
        set(Slot.HOLD, Units.HOP - 1);
    }

    /** Leaves out exact edges, or the muting of other oscillators, for an engine that lacks them. */
    public void drop(boolean exactEdges, boolean muting) {
        set(Slot.HIGH_HOPS, get(Slot.HIGH_HOPS) & (exactEdges ? ~Slot.EXACT : 255));
        set(Slot.MUTED, muting ? 0 : get(Slot.MUTED));
    }

    /** Sets the length of the tick. */
    public void setTick(double tStates) {
        int fine = Units.fine(tStates);
        set(Slot.TICK_FRACTION, fine);
        setWord(Slot.TICK_LOW, fine >> 8);
    }

    /** Returns the T-states of the tick. */
    public double tick() {
        return (word(Slot.TICK_LOW) + get(Slot.TICK_FRACTION) / 256.0) * Units.UNIT;
    }

    OscillatorSetting copy() {
        OscillatorSetting copy = new OscillatorSetting();
        copy.copyFrom(this);
        return copy;
    }

    void set(Slot slot, int value) {
        slots[slot.index()] = (byte) value;
    }

    void setWord(Slot low, int value) {
        set(low, value);
        slots[low.index() + 1] = (byte) (value >> 8);
    }

    void rewind() {
        slots[REWINDS] = 1;
    }

    /** Sets a {@link PulseWidth}. */
    void setWidth(int width) {
        set(Slot.WIDTH, PulseWidth.code(width));
        set(Slot.HIGH_HOPS, PulseWidth.hops(width) + 1);
    }

    /** Sets the time from the start of a pulse of some width to the start of the next, less the pulse's own hops. */
    void setPeriod(double tStates, int width) {
        int fine = Units.fine(tStates);
        int hops = fine / (256 * Units.HOP);
        int high = Math.max(0, PulseWidth.code(width) - Units.SILENT);
        if (hops > 0 && (fine >> 8) % Units.HOP + MOST_OVERDUE < high) {
            hops--;
        }
        setWord(Slot.PERIOD_LOW, fine - hops * 256 * Units.HOP);
        set(Slot.LOW_HOPS, hops + 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OscillatorSetting setting && Arrays.equals(slots, setting.slots);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(slots);
    }
}
