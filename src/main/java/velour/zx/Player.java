package velour.zx;

/** How a Spectrum program makes its sound. */
public enum Player {
    /** Synthesises a whole song as it plays. */
    ENGINE,
    /** Plays finished bits: any voice, for a few seconds. */
    STREAM
}
