package velour.zx.score;

import velour.zx.player.EventTimes;
import velour.zx.player.Units;

/** Finds the setting that plays a pulse wave. */
record ToneTuner(EventTimes times, int clock) {
    /** In T-states: a period must fit in 255 hops. That is 2 Hz, which only a ring's low ratios go under. */
    private static final double LONGEST_PERIOD = 250.0 * Units.HOP * Units.UNIT;

    /** The widest pulse that leaves room for the flag of exact edges beside its hops. */
    private static final int WIDEST = Units.SILENT + 126 * Units.HOP;

    /** The share of the time that one tone may take, with its passes of the loop. */
    private static final double MOST_WORK = 0.92;

    /**
     * Widths are rounded to steps of this logarithm, under 0.4 dB off, so that a fade takes few commands and notes
     * share them. Pins under so many T-states are coarser already, and near a square wave the duty must be exact.
     */
    private static final double WIDTH_STEP = 0.08;

    /** In seconds. The power that is heard of thinner pulses goes with their rate and their width squared. */
    private static final double THIN = 1e-4;

    private static final double ROUNDED_FROM = Units.PIN_STEP / WIDTH_STEP;
    private static final double EXACT_DUTY = 0.3;

    /** Sets the nearest to a train, which is first lowered by octaves if it is too high, and says what that takes. */
    void tune(PulseTrain train, OscillatorSetting setting, CpuLoad load) {
        while (width(train) == Units.SILENT) {
            lower(train);
        }
        int width = width(train);
        double period = Math.min(LONGEST_PERIOD, clock / train.rate);
        setting.setWidth(width);
        setting.setPeriod(period - (double) PulseWidth.hops(width) * Units.HOP * Units.UNIT, width);
        load.set(clock / period, PulseWidth.isPin(width) ? 1 : 2, PulseWidth.work(width, times) + times.tone(), clock);
        train.note(2 * train.width * clock < Units.THINNEST_PIN, Shortfall.NARROW);
    }

    /** Takes a train an octave down, at the same level. */
    static void lower(PulseTrain train) {
        boolean thin = train.width < THIN;
        train.transpose(0.5);
        train.width /= thin ? Math.sqrt(2) : 1;
        train.shortfalls.add(Shortfall.HIGH);
    }

    /** Returns the width to play, or {@link Units#SILENT} if the period leaves no time for half of it. */
    private int width(PulseTrain train) {
        double period = Math.min(LONGEST_PERIOD, clock / train.rate);
        double high = Math.min(period, train.width * clock);
        double shortestLow = times.tone() + times.loop();
        if (period - high < Math.min(high, shortestLow)) {
            high = period - high; // upside down it sounds the same, and its thin part can be a pin
        }
        if (high < EXACT_DUTY * period && high > ROUNDED_FROM) {
            high = StrictMath.exp(Math.rint(StrictMath.log(high) / WIDTH_STEP) * WIDTH_STEP);
        }
        int width = Math.min(WIDEST, PulseWidth.nearest(high, times));
        if (!PulseWidth.isPin(width) && period * MOST_WORK - PulseWidth.tStates(width, times) >= shortestLow) {
            return width;
        }
        double room = period * MOST_WORK - shortestLow - times.pin();
        return room < Math.max(Units.THINNEST_PIN, high / 2)
                ? Units.SILENT
                : PulseWidth.nearestPin(Math.min(high, room));
    }
}
