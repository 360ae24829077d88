package velour.zx.player;

import velour.zx.z80.Code;

/** The code that stops a piece when a key or the joystick is pressed. */
final class InputCode {
    /** The half-row of the keyboard whose first key is the space. */
    private static final int SPACE_ROW = 0x7F;

    private InputCode() {}

    /** Writes what a player does at its start, with 0 in A, so that what is held already stops nothing. */
    static void writeStart(Code code, String scope, CallOptions options) {
        code.addIf(options.stops(), scope, "ld (@armed),a");
    }

    /**
     * Writes the check, which takes the same time whatever is pressed. It changes AF and HL, and BC for a joystick.
     *
     * @param switched whether the byte {@code @stoppable} is 0 for a piece that nothing may stop, and else 255
     */
    static void writeCheck(Code code, String scope, CallOptions options, boolean switched) {
        if (!options.stops()) {
            return;
        }
        code.constant("space_row", SPACE_ROW);
        code.addIf(options.keys(), scope, "xor a : in a,(254) : cpl : and 31 ; the keys that are down");
        boolean space = options.space() && !options.keys();
        code.addIf(space, scope, "ld a,@@space_row : in a,(254) : cpl : and 1 ; the space key");
        if (options.kempston()) {
            boolean keyboard = options.keys() || space;
            // With no interface the bus floats, and is 255 in 4 of every 8 T-states. So it is for one of two reads
            // that are 12 apart.
            code.addIf(keyboard, scope, "ld h,a");
            code.add(scope, """
                    ld bc,31 : in a,(c) : in l,(c) ; the joystick, twice
                    or l : cp 32 : sbc a,a : and l ; nothing, unless an interface answered both""");
            code.addIf(keyboard, scope, "or h");
        }
        code.add(scope, "ld l,a : and 0 =@armed : ?jp nz,@@stopped ; stop at one that was up before");
        code.add(scope, "ld a,l : cpl");
        code.addIf(switched, scope, "and 0 =@stoppable");
        code.add(scope, "ld (@armed),a");
    }
}
