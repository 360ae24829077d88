package velour.io.importer.module;

/**
 * A cell of a module. A field that is 0 is empty.
 *
 * @param note 1 for C-0, or {@link #KEY_OFF}
 * @param instrument from 1
 * @param volume the byte of XM's volume column
 * @param effect 0 to 15, and then 16 for G and so on
 * @param value the effect's two hex digits
 * @hidden
 */
public record ModuleCell(int note, int instrument, int volume, int effect, int value) {
    public static final ModuleCell EMPTY = new ModuleCell(0, 0, 0, 0, 0);
    public static final int KEY_OFF = 97;
    /** The note, counted from 0, that plays a sample at its middle rate. */
    public static final int MIDDLE_C = 48;
    /** The Amiga's period for that note. */
    public static final double MIDDLE_PERIOD = 428;

    /** Returns the pitch, in semitones above C-0, of one of the Amiga's periods. */
    public static double pitchOf(double period) {
        return MIDDLE_C + 12 * StrictMath.log(MIDDLE_PERIOD / period) / StrictMath.log(2);
    }

    boolean hasNote() {
        return note > 0 && note < KEY_OFF;
    }

    ModuleEffect type() {
        return ModuleEffect.of(effect, value);
    }

    int x() {
        return value >> 4;
    }

    int y() {
        return value & 15;
    }
}
