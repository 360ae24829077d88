package velour.ui.action;

/** A run of related commands in a menu. */
public enum MenuSection {
    OPENING("File"),
    SAVING("File"),
    PROGRAM("File"),
    HISTORY("Edit"),
    CLIPBOARD("Edit"),
    FINDING("Edit"),
    ROWS("Edit"),
    ENTRY("Edit"),
    TRANSPOSING("Block"),
    RESHAPING("Block"),
    PROPERTIES("Song"),
    PATTERNS("Song"),
    ORDER("Song"),
    COPYING_POSITIONS("Song"),
    CLEANING("Song"),
    CHANNELS("Channel"),
    MIXING("Channel"),
    MUTING("Channel"),
    INSTRUMENTS("Instrument"),
    CHOOSING("Instrument"),
    PLAYING("Play"),
    RECORDING("Play"),
    PLAY_MODES("Play"),
    SOUND_OUTPUT("Play"),
    /** With Shift, these select. */
    MOVING("Go"),
    JUMPING("Go"),
    PANELS("Go"),
    ZOOM("View"),
    LAYOUT("View"),
    WINDOWS("View"),
    HELP("Help");

    private final String menu;

    MenuSection(String menu) {
        this.menu = menu;
    }

    public String menu() {
        return menu;
    }

    /** Tells whether its keys work only in the grid; elsewhere they keep their usual meaning. */
    boolean needsGrid() {
        return this == CLIPBOARD || this == ROWS || this == MOVING;
    }
}
