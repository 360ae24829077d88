package velour.zx.score;

/** A way in which the engine does not play a tone as the desktop does. */
enum Shortfall {
    HIGH(0.05, "the note is too high for the Spectrum beside what else sounds, so it plays an octave or more lower"),
    NARROW(0, "the pulse is too narrow for the Spectrum, so it is widened to 7 µs"),
    DENSE(
            0.25,
            "the noise is too dense for the Spectrum, so it has fewer pulses, which keep its level but sound darker"),
    WIDE(0, "the Spectrum narrows pulses of noise to 1,300 µs"),
    COLOR(0, "the Spectrum makes its grains from white noise"),
    TAPS(0, "the Spectrum plays tia9 as noise that does not repeat"),
    GENERATOR(0, "the Spectrum uses its own random generator"),
    BENT_SAMPLE(0, "on the Spectrum a sample keeps the pitch and volume that it starts with"),
    RING(0, "the Spectrum plays only the first two oscillators of a ring, widened to keep its level"),
    NOISE(0, "the Spectrum lacks the noise voice, and plays white noise of the same level and clock in its place"),
    PERLIN(0, "the Spectrum lacks the perlin voice, and plays a pulse wave of the same pitch and level in its place");

    /** How long it must last within one note to be worth a warning: a macro may pass through it unheard. */
    final double seconds;

    final String explanation;

    Shortfall(double seconds, String explanation) {
        this.seconds = seconds;
        this.explanation = explanation;
    }
}
