package velour.song;

/** How a channel joins the channels to its left. */
public enum Mix {
    /** Its 1s invert them. */
    XOR,
    /** Its 1s are added to theirs. */
    OR,
    /** While its note sounds it overwrites them: the classic click drum. */
    REPLACE
}
