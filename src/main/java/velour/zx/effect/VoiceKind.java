package velour.zx.effect;

/**
 * A way in which the effects player makes a voice. Each has a 16-bit phase, which gains a step at every turn of the
 * voice loop, and a level byte. The phase wraps when it passes 65,535.
 */
enum VoiceKind {
    /** High while the phase's top byte is under the level. */
    TONE,
    /** A tone alone, in a slower loop, whose steps are fine enough to tune the lowest notes. */
    LOW_TONE,
    /** A tone that sounds only in the cycles for which a short shift register gives a 1. */
    TIA4,
    TIA5,
    GAMEBOY_SHORT,
    /** A tone that sounds in a random half of its cycles. */
    GATED_NOISE,
    /** Draws a random byte at each wrap, and is high while that is under the level. */
    NOISE,
    /** Pins, each as wide as the level says. The step is the chance of one in each turn. */
    WHITE_PINS,
    /** Such pins with evenly random gaps, as {@code carn}'s. */
    EVEN_PINS,
    /** Such pins, one in each window, as {@code covn}'s. */
    WINDOW_PINS;

    boolean isTone() {
        return this == TONE || this == LOW_TONE;
    }

    boolean isShiftRegister() {
        return this == TIA4 || this == TIA5 || this == GAMEBOY_SHORT;
    }

    /** Tells whether it makes whole pulses within a turn. Such a voice plays alone. */
    boolean isPins() {
        return this == WHITE_PINS || hasGaps();
    }

    /** Tells whether it is pins whose phase counts the gap to the next. */
    boolean hasGaps() {
        return this == EVEN_PINS || this == WINDOW_PINS;
    }

    /** Tells whether its level is the share of a cycle that is high, in 256ths. */
    boolean hasDuty() {
        return this != NOISE && !isPins();
    }

    boolean isRandom() {
        return !isTone() && !isShiftRegister();
    }

    /** Returns how far the phase goes in one cycle, or between two pins on average. */
    int cycle() {
        return hasGaps() ? 0x4000 : 0x10000;
    }
}
