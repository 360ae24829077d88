package velour.zx.player;

/** A part of the engine that is left out of a program that does not use it. */
public enum Feature {
    /** Pulses too thin for two events, made by one. */
    PINS,
    /** Edges that wait for their exact time, for a note that sounds alone. */
    EXACT_EDGES,
    /** A sequencer that stops polling for a tick when it has fallen behind, so that a crowded song keeps its tempo. */
    CATCHING_UP,
    /** Tones whose pulses change their number of hops within a note, perhaps while one is high. */
    CHANGING_HOPS,
    /** {@code replace} channels. */
    MUTING,
    /** The noise of {@code covn}. */
    WINDOWS,
    /** The noise of {@code carn}. */
    EVEN_GAPS,
    /** The noise of {@code ctrn}, and other sparse white noise. */
    WHITE_GAPS,
    /** Samples and short shift registers. */
    LISTS,
    /** Lists with pulses of more than a hop, which take a third byte in every entry. */
    LONG_LIST_PULSES
}
