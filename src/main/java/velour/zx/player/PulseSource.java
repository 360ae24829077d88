package velour.zx.player;

/** Where an oscillator gets the time of its next pulse. */
public enum PulseSource {
    /** One period on. */
    TONE,
    /** From a pulse list, which gives the width too. */
    LIST,
    /** After a gap with an even random part, as {@code covn} and {@code carn} have. */
    EVEN_GAPS,
    /** After a gap that is short more often than long, which makes white noise. */
    WHITE_GAPS;

    /** Returns its value in {@link Slot#SOURCE}. It counts from 1, for DJNZ. */
    @SuppressWarnings("EnumOrdinal")
    public int code() {
        return ordinal() + 1;
    }
}
