package velour.ui.session;

import velour.edit.Settings;
import velour.song.TextFormat;

/** The panels around the grid, with the settings that remember whether each shows and how large it is. */
@SuppressWarnings("ImmutableEnumChecker") // a key is an immutable record
public enum SidePanel {
    /** Its size is its height; it is as wide as the instrument list. */
    ORDER(90, 280),
    /** Its size is its width. */
    INSTRUMENTS(180, 182),
    /** The current instrument. Its size is its width. */
    VOICE(280, 296),
    /** Its size is its height. */
    OVERVIEW(40, 84),
    /** Its size is its height. */
    METERS(64, 68);

    /** Sizes are in pixels at a zoom of 100%. */
    private static final int LARGEST = 2000;

    public final int smallest;
    public final Settings.Key<Integer> size;
    public final Settings.Key<Boolean> shown;

    SidePanel(int smallest, int usual) {
        this.smallest = smallest;
        this.size = Settings.Key.whole("panel." + TextFormat.of(this) + ".size", smallest, LARGEST, usual);
        this.shown = Settings.Key.flag("panel." + TextFormat.of(this) + ".shown", true);
    }

    /** Returns the nearest size that the panel may have. */
    public int clamp(int wanted) {
        return Math.max(smallest, Math.min(LARGEST, wanted));
    }
}
