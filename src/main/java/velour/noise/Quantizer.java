package velour.noise;

/** The ways to turn a many-valued wave into one bit. */
public enum Quantizer {
    /** 1 while the wave is above a level: loud and hard. */
    THRESHOLD,
    /** The density of 1s follows the wave, which keeps its spectrum: see {@link SigmaDelta}. */
    DENSITY
}
