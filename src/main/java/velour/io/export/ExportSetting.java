package velour.io.export;

/** The options of an export. Each format names those it takes, and the command line and the dialog follow. */
public enum ExportSetting {
    RATE,
    DEPTH,
    SPEAKER,
    FADE,
    EXACT,
    LOOPS,
    CHANNELS,
    STEMS,
    BIT_RATE,
    ZX,
    PLAYER,
    ORG,
    BORDER,
    STOP,
    SLICE,
    PREFIX,
    DIALECT;

    /** Tells whether it shapes PCM, and so means nothing for an exact WAV. */
    public boolean shapesPcm() {
        return this == RATE || this == DEPTH || this == SPEAKER || this == FADE;
    }
}
