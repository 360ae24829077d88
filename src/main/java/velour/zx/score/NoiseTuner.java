package velour.zx.score;

import velour.zx.player.EventTimes;
import velour.zx.player.PulseSource;
import velour.zx.player.Slot;
import velour.zx.player.Units;
import velour.zx.score.PulseTrain.Spacing;

/**
 * Finds the setting that plays some noise. Noise with more pulses than there is time for gets fewer, of a width that
 * keeps its power; loud white noise is played as held random bits.
 */
record NoiseTuner(EventTimes times, int clock) {
    /** The widest pulse. A wider one could leave its oscillator more overdue than the clock can tell. */
    private static final int WIDEST = Units.SILENT + 88;

    /** In units: the longest mean gap that seven doublings reach. */
    private static final double LONGEST_GAP = 6000;

    /** Densities and chances are rounded to so many steps an octave, under 0.4 dB off, so that sweeps take few bytes. */
    private static final double STEPS_AN_OCTAVE = 4;

    /** With less spread than this, velvet noise has a pitch, and its density is not rounded. */
    private static final double TONAL_SPREAD = 0.25;

    /** The most random values of an even gap, and of a white one's last part. */
    private static final int MOST_EVEN = 128;

    private static final int MOST_WHITE = 32;

    /**
     * The shortest random gap, as a share of the time that a pulse takes. Pulses that are due closer together wait for
     * each other, which takes treble from dense noise. This takes as much bass, and so keeps the spectrum's shape.
     */
    private static final double SHORTEST_GAP = 0.25;

    /** A white gap goes on by so many strides on average, at least and at most twice: 1/chance less a half. */
    private static final double FEWEST_STRIDES = 0.75;

    /** Wide pulses that fill more of the time than this cost less as held bits. */
    private static final double HELD_FILL = 0.01;

    /** How much longer tones and the sequencer make a pass of the loop, on average. */
    private static final double USUAL_STRETCH = 1.15;

    /** Sets the nearest to a train that takes at most a share of the time, and says what it takes. */
    void tune(PulseTrain train, double share, OscillatorSetting setting, CpuLoad load) {
        double seconds = Math.max(train.width, (double) Units.THINNEST_PIN / clock);
        int width = PulseWidth.nearest(seconds * clock, times);
        double most = mostRate(Math.min(width, WIDEST), share);
        if (isHeld(train, seconds * clock, most)) {
            hold(train, setting, load);
            return;
        }
        train.note(width > WIDEST, Shortfall.WIDE);
        train.note(
                train.rate > 2 * most && train.kind != Spacing.WHITE && train.kind != Spacing.CLOCKED, Shortfall.DENSE);
        width = Math.min(width, WIDEST);
        double rate = train.rate;
        if (train.kind == Spacing.CLOCKED && train.width < seconds) {
            rate *= train.width * train.width / (seconds * seconds); // quieter than the thinnest pins
        }
        double least = clock / (LONGEST_GAP * Units.UNIT);
        if (rate > most) {
            width = widthFor(train, share);
            rate = Math.min(rate, mostRate(width, share));
        } else if (rate < least) {
            width = Math.min(width, PulseWidth.nearest(seconds * clock * Math.sqrt(rate / least), times));
            rate = least;
        }
        double gap = clock / rate / Units.UNIT;
        gap = train.spread < TONAL_SPREAD ? gap : Math.min(LONGEST_GAP, rounded(gap));
        setting.setWidth(width);
        if (train.kind == Spacing.WINDOWS || train.kind == Spacing.EVEN_GAPS) {
            setEvenGaps(gap, width, train, setting);
        } else {
            setWhiteGaps(gap, width, setting);
        }
        load.set(clock / (gap * Units.UNIT), PulseWidth.isPin(width) ? 1 : 2, work(width), clock);
    }

    private double work(int width) {
        return PulseWidth.work(width, times) + times.noise();
    }

    /** Returns it in units. */
    private double shortestGap(int width) {
        return SHORTEST_GAP * work(width) / Units.UNIT;
    }

    private double mostRate(int width, double share) {
        double busy = PulseWidth.isPin(width) ? work(width) : PulseWidth.tStates(width, times) + times.noise();
        return share * clock / (busy + times.loop());
    }

    private static double power(PulseTrain train) {
        // Pulses that fall at any time overlap, and then count once.
        double overlap = train.kind == Spacing.WHITE ? StrictMath.exp(-1.5 * train.rate * train.width) : 1;
        return overlap * NoisePower.of(train.kind, train.rate, Math.max(1e-7, train.width));
    }

    /** Returns the width at which as many pulses as there is time for come nearest to a train's power. */
    private int widthFor(PulseTrain train, double share) {
        double wanted = power(train);
        int best = 1;
        double bestMiss = Double.MAX_VALUE;
        int narrowestWide = PulseWidth.nearest(Units.pin(Units.SILENT) + times.rise(), times);
        for (int width = 1; width <= WIDEST; width = width == PulseWidth.WIDEST_PIN ? narrowestWide : width + 1) {
            double rate = Math.min(train.rate, mostRate(width, share));
            double ratio = NoisePower.of(train.kind, rate, PulseWidth.tStates(width, times) / clock) / wanted;
            double miss = Math.max(ratio, 1 / ratio);
            if (miss > bestMiss && (ratio > 1 || !PulseWidth.isPin(width))) {
                break;
            }
            best = miss < bestMiss ? width : best;
            bestMiss = Math.min(miss, bestMiss);
        }
        return best;
    }

    private void setEvenGaps(double gap, int width, PulseTrain train, OscillatorSetting setting) {
        boolean windows = train.kind == Spacing.WINDOWS;
        double range = windows ? gap * train.spread : 2 * Math.min(gap * train.spread, gap - shortestGap(width));
        int shift = 0;
        while (range / (1 << shift) > MOST_EVEN) {
            shift++;
        }
        int limit = (int) Math.max(1, Math.round(range / (1 << shift)));
        double base = Math.max(0, gap / (1 << shift) - (windows ? 0 : (limit - 1) / 2.0));
        long fine = train.spread < TONAL_SPREAD && shift == 0 ? Math.round(base * 256) : Math.round(base) * 256;
        setting.set(Slot.SOURCE, PulseSource.EVEN_GAPS.code());
        setting.setWord(Slot.PERIOD_LOW, (int) (fine >> 8));
        setting.set(Slot.LOW_HOPS, (int) fine);
        setting.set(Slot.MASK, Integer.highestOneBit(2 * limit - 1) - 1);
        setting.set(Slot.LIMIT, limit);
        setting.set(Slot.SHIFT, shift + 1 + (windows ? Slot.WINDOWED : 0));
    }

    /** A gap goes on by a stride for as long as random bytes reach the limit, and then by a random part of a stride. */
    private void setWhiteGaps(double gap, int width, OscillatorSetting setting) {
        double base = PulseWidth.isPin(width) ? shortestGap(width) : PulseWidth.tStates(width, times) / Units.UNIT;
        int stride = Integer.highestOneBit((int) Math.max(1, (gap - base) / FEWEST_STRIDES));
        int shift = Integer.numberOfTrailingZeros(Math.max(1, stride / MOST_WHITE));
        int least = (int) base >> shift;
        stride >>= shift;
        double strides = (gap / (1 << shift) - least + 0.5) / stride;
        setting.set(Slot.SOURCE, PulseSource.WHITE_GAPS.code());
        setting.setWord(Slot.PERIOD_LOW, least);
        setting.set(Slot.MASK, stride - 1);
        setting.set(Slot.LIMIT, (int) Math.max(128, Math.min(255, Math.round(256 / (strides + 0.5)))));
        setting.set(Slot.SHIFT, shift + 1);
    }

    private double heldPass() {
        return USUAL_STRETCH * (times.loop() + times.held());
    }

    /** Held bits serve where pulses would be about as wide as a pass of the loop, and are too many or fill the time. */
    private boolean isHeld(PulseTrain train, double tStates, double most) {
        if (train.kind != Spacing.WHITE && train.kind != Spacing.CLOCKED) {
            return false;
        }
        boolean crowded = train.rate > most || train.rate * train.width > HELD_FILL;
        return crowded && tStates * Math.sqrt(Math.max(1, train.rate / most)) > 0.7 * heldPass();
    }

    private void hold(PulseTrain train, OscillatorSetting setting, CpuLoad load) {
        double least = times.held() + times.loop() / 2;
        double wanted = rounded(train.width * clock);
        int units = wanted < heldPass() ? 0 : (int) Math.min(Units.HOP - 1, Math.round((wanted - least) / Units.UNIT));
        double tStates = Math.max(heldPass(), least + units * Units.UNIT);
        double variance = rounded(power(train) / NoisePower.of(Spacing.WHITE, clock / tStates, tStates / clock));
        double chance = (1 - Math.sqrt(Math.max(0, 1 - 4 * variance))) / 2;
        setting.set(Slot.CHANCE, (int) Math.max(1, Math.round(256 * chance)));
        setting.set(Slot.HOLD, units);
        if (units == 0) {
            load.perPass = times.held();
        } else {
            load.share = times.held() / tStates;
        }
    }

    private static double rounded(double value) {
        double steps = Math.rint(STEPS_AN_OCTAVE * StrictMath.log(value) / StrictMath.log(2));
        return StrictMath.exp(steps / STEPS_AN_OCTAVE * StrictMath.log(2));
    }
}
