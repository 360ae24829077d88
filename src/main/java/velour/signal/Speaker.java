package velour.signal;

/** What the bits are heard through. Each choice removes DC and leaves room for the worst overshoot. */
public enum Speaker {
    /** Flat from 50 Hz up. */
    NONE,
    /** A small beeper: no bass, and a resonance near 3 kHz. */
    PIEZO;

    Biquad[] filters(double sampleRate) {
        return switch (this) {
            case NONE -> new Biquad[] {Biquad.highPass(16 / sampleRate, 0.5)};
            case PIEZO ->
                new Biquad[] {Biquad.highPass(600 / sampleRate, 0.3), Biquad.resonance(3000 / sampleRate, 2, 2.5)};
        };
    }
}
