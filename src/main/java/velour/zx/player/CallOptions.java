package velour.zx.player;

import java.util.OptionalInt;

/**
 * How a program behaves towards the game that calls it.
 *
 * @param border the border's colour; none to read BASIC's at each call
 * @param keys whether any key stops it
 * @param space whether the space key does
 * @param kempston whether a Kempston joystick does
 * @param slice the most T-states that a call may take; 0 to play whole pieces
 */
public record CallOptions(OptionalInt border, boolean keys, boolean space, boolean kempston, int slice) {
    /** A black border, whole pieces, and any key stops. */
    public static final CallOptions PLAIN = new CallOptions(OptionalInt.of(0), true, false, false, 0);

    /** Returns the same with no input read. */
    public CallOptions unstoppable() {
        return new CallOptions(border, false, false, false, slice);
    }

    boolean stops() {
        return keys || space || kempston;
    }

    public boolean sliced() {
        return slice > 0;
    }
}
