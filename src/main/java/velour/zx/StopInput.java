package velour.zx;

/** Something that a game's player can press to stop the music. */
public enum StopInput {
    /** Any key, which includes Sinclair and cursor joysticks. */
    KEYS,
    /** The space key. */
    SPACE,
    /** Any switch of a Kempston joystick. */
    KEMPSTON
}
