package velour.zx.score;

import velour.zx.player.EventTimes;
import velour.zx.player.Units;

/** The widths that a pulse can have, as whole numbers: up to 31 a pin of so many steps, and from 33 up, 32 plus units. */
final class PulseWidth {
    static final int WIDEST_PIN = Units.SILENT - 1;

    private PulseWidth() {}

    /** Returns the nearest to some T-states. A pulse that ends before its oscillator is polled again must be a pin. */
    static int nearest(double tStates, EventTimes times) {
        double shortest = times.rise() + times.loop();
        boolean pin = tStates < Math.min(shortest, (shortest + Units.pin(WIDEST_PIN)) / 2);
        return pin
                ? nearestPin(tStates)
                : Units.SILENT + (int) Math.round((Math.max(tStates, shortest) + times.lead()) / Units.UNIT);
    }

    /** Returns the pin that is nearest in decibels. */
    static int nearestPin(double tStates) {
        int steps = 1;
        while (steps < WIDEST_PIN && tStates * tStates > (double) Units.pin(steps) * Units.pin(steps + 1)) {
            steps++;
        }
        return steps;
    }

    static boolean isPin(int width) {
        return width < Units.SILENT;
    }

    static double tStates(int width, EventTimes times) {
        return isPin(width) ? Units.pin(width) : (width - Units.SILENT) * Units.UNIT - times.lead();
    }

    /** Returns the T-states that making one takes, besides the event that ends it. */
    static double work(int width, EventTimes times) {
        return isPin(width) ? times.pin() + Units.pin(width) : times.rise();
    }

    static int hops(int width) {
        return Math.max(0, width - Units.SILENT - 1) / Units.HOP;
    }

    /** Returns the width less its hops, which fits in a byte. */
    static int code(int width) {
        return width - hops(width) * Units.HOP;
    }
}
