package velour.zx.player;

import velour.zx.z80.Instruction;

/** How the engine counts time and pulse widths. */
public final class Units {
    /** The T-states that each turn of a pin's delay loop adds to it. */
    public static final int PIN_STEP = Instruction.of("djnz E").tStatesTaken();

    /** The T-states of the thinnest pin: all that lies between its two writes. */
    public static final int THINNEST_PIN = Instruction.of("xor N").tStates()
            + Instruction.of("djnz E").tStates()
            + Instruction.of("out (N),a").tStates();

    /** The T-states in a unit of the engine's clock. Four pin steps, so that two rotations turn steps into units. */
    public static final int UNIT = 4 * PIN_STEP;

    /** The units in a hop: half of what a byte counts, and so the farthest ahead that an event can be due. */
    public static final int HOP = 128;

    /** The width that makes no pulse. Those under it are pins of so many steps; those over it add units. */
    public static final int SILENT = 32;

    /** In units: a tone with exact edges makes pulses up to so wide as pins. */
    public static final int LONGEST_EXACT_PIN = 47;

    private Units() {}

    /** Returns some T-states in 256ths of a unit, as the clock counts them. */
    public static int fine(double tStates) {
        return (int) Math.round(tStates * 256 / UNIT);
    }

    /** Returns the T-states of a pin of so many steps. */
    public static int pin(int steps) {
        return THINNEST_PIN + (steps - 1) * PIN_STEP;
    }
}
