package velour.ui.action;

import static velour.ui.action.MenuSection.CHANNELS;
import static velour.ui.action.MenuSection.CHOOSING;
import static velour.ui.action.MenuSection.CLEANING;
import static velour.ui.action.MenuSection.CLIPBOARD;
import static velour.ui.action.MenuSection.COPYING_POSITIONS;
import static velour.ui.action.MenuSection.ENTRY;
import static velour.ui.action.MenuSection.FINDING;
import static velour.ui.action.MenuSection.HISTORY;
import static velour.ui.action.MenuSection.INSTRUMENTS;
import static velour.ui.action.MenuSection.JUMPING;
import static velour.ui.action.MenuSection.LAYOUT;
import static velour.ui.action.MenuSection.MIXING;
import static velour.ui.action.MenuSection.MOVING;
import static velour.ui.action.MenuSection.MUTING;
import static velour.ui.action.MenuSection.OPENING;
import static velour.ui.action.MenuSection.ORDER;
import static velour.ui.action.MenuSection.PANELS;
import static velour.ui.action.MenuSection.PATTERNS;
import static velour.ui.action.MenuSection.PLAYING;
import static velour.ui.action.MenuSection.PLAY_MODES;
import static velour.ui.action.MenuSection.PROGRAM;
import static velour.ui.action.MenuSection.PROPERTIES;
import static velour.ui.action.MenuSection.RECORDING;
import static velour.ui.action.MenuSection.RESHAPING;
import static velour.ui.action.MenuSection.ROWS;
import static velour.ui.action.MenuSection.SAVING;
import static velour.ui.action.MenuSection.SOUND_OUTPUT;
import static velour.ui.action.MenuSection.TRANSPOSING;
import static velour.ui.action.MenuSection.WINDOWS;
import static velour.ui.action.MenuSection.ZOOM;

/** Every command of the editor: its menu, its name and its keys. In keys, "cmd" is Ctrl, or Command on macOS. */
public enum EditorCommand {
    NEW(OPENING, "New", "cmd N"),
    OPEN(OPENING, "Open or import…", "cmd O"),
    SAVE(SAVING, "Save", "cmd S"),
    SAVE_AS(SAVING, "Save as…", "cmd shift S"),
    EXPORT(SAVING, "Export…", "cmd E"),
    SOUND_BANK(SAVING, "Sound bank…", "cmd shift E"),
    SETTINGS(PROGRAM, "Settings…", "cmd COMMA"),
    QUIT(PROGRAM, "Quit", "cmd Q"),

    UNDO(HISTORY, "Undo", "cmd Z"),
    REDO(HISTORY, "Redo", "cmd Y, cmd shift Z"),
    CUT(CLIPBOARD, "Cut", "cmd X"),
    COPY(CLIPBOARD, "Copy", "cmd C"),
    PASTE(CLIPBOARD, "Paste", "cmd V"),
    MIX_PASTE(CLIPBOARD, "Mix paste", "cmd shift V"),
    INSERT_PASTE(CLIPBOARD, "Insert paste", "cmd J"),
    FLOOD_PASTE(CLIPBOARD, "Flood paste", "cmd shift J"),
    SELECT_ALL(CLIPBOARD, "Select channel, then all", "cmd A"),
    FIND(FINDING, "Find and replace…", "cmd F"),
    FIND_NEXT(FINDING, "Find next", "cmd shift F"),
    CLEAR(ROWS, "Clear", "DELETE"),
    PUSH_DOWN(ROWS, "Push rows down", "INSERT, shift BACK_SPACE"),
    PULL_UP(ROWS, "Pull rows up", "BACK_SPACE"),
    NOTE_OFF(ROWS, "Note off", "1, AMPERSAND"),
    NOTE_RELEASE(ROWS, "Note release", "EQUALS"),
    EDIT_MODE(ENTRY, "Edit mode", "SPACE"),
    OCTAVE_DOWN(ENTRY, "Octave down", "F3, OPEN_BRACKET, DIVIDE"),
    OCTAVE_UP(ENTRY, "Octave up", "F4, CLOSE_BRACKET, MULTIPLY"),
    STEP_DOWN(ENTRY, "Smaller step", "shift F3, cmd OPEN_BRACKET"),
    STEP_UP(ENTRY, "Larger step", "shift F4, cmd CLOSE_BRACKET"),

    SEMITONE_DOWN(TRANSPOSING, "Transpose a semitone down", "cmd F1"),
    SEMITONE_UP(TRANSPOSING, "Transpose a semitone up", "cmd F2"),
    TRANSPOSE_OCTAVE_DOWN(TRANSPOSING, "Transpose an octave down", "cmd F3"),
    TRANSPOSE_OCTAVE_UP(TRANSPOSING, "Transpose an octave up", "cmd F4"),
    TRANSPOSE(TRANSPOSING, "Transpose…", "cmd shift T"),
    VALUES_DOWN(TRANSPOSING, "Lower volumes and effects", "shift F1"),
    VALUES_UP(TRANSPOSING, "Raise volumes and effects", "shift F2"),
    INTERPOLATE(RESHAPING, "Interpolate", "cmd G"),
    REVERSE(RESHAPING, "Reverse", "cmd R"),
    EXPAND(RESHAPING, "Expand", ""),
    SHRINK(RESHAPING, "Shrink", ""),
    SET_INSTRUMENT(RESHAPING, "Set to the current instrument", "cmd I"),
    CHANGE_INSTRUMENT(RESHAPING, "Change instrument…", ""),

    SONG_PROPERTIES(PROPERTIES, "Properties…", "cmd P"),
    SPECTRUM_COSTS(PROPERTIES, "Spectrum costs and warnings…", "shift F9"),
    FIT(PROPERTIES, "Fit to the Spectrum…", ""),
    NEW_PATTERN(PATTERNS, "New pattern", "cmd T"),
    CLONE_PATTERN(PATTERNS, "Clone patterns", "cmd shift D"),
    RENAME_PATTERN(PATTERNS, "Rename pattern…", "F2"),
    RESIZE_PATTERN(PATTERNS, "Resize pattern…", "cmd L"),
    DELETE_PATTERN(PATTERNS, "Delete pattern", ""),
    DUPLICATE_POSITION(ORDER, "Repeat positions", "cmd D"),
    REMOVE_POSITION(ORDER, "Remove positions", ""),
    POSITION_UP(ORDER, "Move positions up", "cmd shift PAGE_UP, alt shift UP"),
    POSITION_DOWN(ORDER, "Move positions down", "cmd shift PAGE_DOWN, alt shift DOWN"),
    LOOP_HERE(ORDER, "Loop to this position", ""),
    PREVIOUS_PATTERN(ORDER, "Play the previous pattern here", "alt PAGE_UP"),
    NEXT_PATTERN(ORDER, "Play the next pattern here", "alt PAGE_DOWN"),
    CUT_POSITIONS(COPYING_POSITIONS, "Cut positions", ""),
    COPY_POSITIONS(COPYING_POSITIONS, "Copy positions", ""),
    PASTE_POSITIONS(COPYING_POSITIONS, "Paste positions after", ""),
    REMOVE_UNUSED_PATTERNS(CLEANING, "Remove unused patterns", ""),
    REMOVE_UNUSED_INSTRUMENTS(CLEANING, "Remove unused instruments", ""),

    ADD_CHANNEL(CHANNELS, "Add channel", ""),
    REMOVE_CHANNEL(CHANNELS, "Remove channel", ""),
    RENAME_CHANNEL(CHANNELS, "Rename channel…", ""),
    CHANNEL_LEFT(CHANNELS, "Move channel left", "cmd shift LEFT, alt shift LEFT"),
    CHANNEL_RIGHT(CHANNELS, "Move channel right", "cmd shift RIGHT, alt shift RIGHT"),
    MORE_EFFECTS(CHANNELS, "Add an effect column", "alt RIGHT"),
    FEWER_EFFECTS(CHANNELS, "Remove an effect column", "alt LEFT"),
    COLLAPSE_CHANNEL(CHANNELS, "Collapse channel", "cmd shift C"),
    EXPAND_CHANNELS(CHANNELS, "Expand all channels", ""),
    MIX_XOR(MIXING, "Mix by XOR", ""),
    MIX_OR(MIXING, "Mix by OR", ""),
    MIX_REPLACE(MIXING, "Replace the channels before it", ""),
    MUTE(MUTING, "Mute", "alt F9"),
    SOLO(MUTING, "Solo", "alt F10"),
    UNMUTE_ALL(MUTING, "Unmute all", "alt shift F9"),

    NEW_INSTRUMENT(INSTRUMENTS, "New instrument", "cmd shift N"),
    CLONE_INSTRUMENT(INSTRUMENTS, "Clone instrument", ""),
    DELETE_INSTRUMENT(INSTRUMENTS, "Delete instrument", ""),
    INSTRUMENT_UP(INSTRUMENTS, "Move instrument up", ""),
    INSTRUMENT_DOWN(INSTRUMENTS, "Move instrument down", ""),
    LOAD_INSTRUMENT(INSTRUMENTS, "Load instruments…", ""),
    SAVE_INSTRUMENT(INSTRUMENTS, "Save instrument…", ""),
    LOAD_SAMPLE(INSTRUMENTS, "New instrument from a sound file…", ""),
    PREVIOUS_INSTRUMENT(CHOOSING, "Previous instrument", "alt UP"),
    NEXT_INSTRUMENT(CHOOSING, "Next instrument", "alt DOWN"),
    PICK_INSTRUMENT(CHOOSING, "Instrument at the cursor", "cmd shift I"),

    PLAY_OR_STOP(PLAYING, "Play or stop", "ENTER"),
    PLAY_FROM_START(PLAYING, "Play from the start", "F5"),
    PLAY_PATTERN(PLAYING, "Loop the pattern or positions", "F6"),
    PLAY_FROM_CURSOR(PLAYING, "Play from the cursor", "shift ENTER"),
    PLAY_ROW(PLAYING, "Play one row", "cmd ENTER"),
    STOP(PLAYING, "Stop", "F8, ESCAPE"),
    RECORD(RECORDING, "Record from the cursor", "shift F5"),
    COUNT_IN(RECORDING, "Count in before recording", ""),
    METRONOME(RECORDING, "Metronome", "cmd B"),
    VOLUME_DOWN(RECORDING, "Lower the listening volume", "shift F7"),
    VOLUME_UP(RECORDING, "Raise the listening volume", "shift F8"),
    FOLLOW(PLAY_MODES, "Follow playback", "F7"),
    LOOP(PLAY_MODES, "Take the song's loop", ""),
    HEAR_STUDIO(SOUND_OUTPUT, "Hear the studio", ""),
    HEAR_48K(SOUND_OUTPUT, "Hear a ZX 48K", ""),
    HEAR_128K(SOUND_OUTPUT, "Hear a ZX 128K", ""),
    REOPEN_DEVICE(SOUND_OUTPUT, "Reopen the sound device", ""),

    UP(MOVING, "Up", "UP"),
    DOWN(MOVING, "Down", "DOWN"),
    LEFT(MOVING, "Left", "LEFT"),
    RIGHT(MOVING, "Right", "RIGHT"),
    BAR_UP(MOVING, "Up a bar", "PAGE_UP"),
    BAR_DOWN(MOVING, "Down a bar", "PAGE_DOWN"),
    FIRST_ROW(MOVING, "First row", "HOME"),
    LAST_ROW(MOVING, "Last row", "END"),
    NEXT_CHANNEL(MOVING, "Next channel", "TAB"),
    PREVIOUS_CHANNEL(MOVING, "Previous channel", "shift TAB"),
    PREVIOUS_POSITION(JUMPING, "Previous position", "cmd UP, cmd LEFT"),
    NEXT_POSITION(JUMPING, "Next position", "cmd DOWN, cmd RIGHT"),
    SELECT_POSITION_UP(JUMPING, "Select positions upwards", "cmd shift UP"),
    SELECT_POSITION_DOWN(JUMPING, "Select positions downwards", "cmd shift DOWN"),
    FOCUS_ORDER(PANELS, "Order list", "cmd 1"),
    FOCUS_INSTRUMENTS(PANELS, "Instrument list", "cmd 2"),
    FOCUS_GRID(PANELS, "Pattern grid", "cmd 3"),
    FOCUS_VOICE(PANELS, "Instrument panel", "cmd 4"),
    FOCUS_OVERVIEW(PANELS, "Overview", "cmd 5"),

    ZOOM_IN(ZOOM, "Zoom in", "cmd EQUALS, cmd PLUS, cmd ADD"),
    ZOOM_OUT(ZOOM, "Zoom out", "cmd MINUS, cmd SUBTRACT"),
    ZOOM_RESET(ZOOM, "Usual size", "cmd 0"),
    SHOW_ORDER(LAYOUT, "Show the order list", ""),
    SHOW_INSTRUMENTS(LAYOUT, "Show the instrument list", ""),
    SHOW_VOICE(LAYOUT, "Show the instrument panel", ""),
    SHOW_OVERVIEW(LAYOUT, "Show the overview", ""),
    SHOW_METERS(LAYOUT, "Show the meters", ""),
    GRID_ONLY(LAYOUT, "Show only the grid", "F12"),
    SHRINK_PANEL(LAYOUT, "Shrink this panel", "shift F11"),
    ENLARGE_PANEL(LAYOUT, "Enlarge this panel", "shift F12"),
    RESET_PANELS(LAYOUT, "Reset the panels", ""),
    LIGHT_THEME(WINDOWS, "Light theme", ""),
    NOISE_LAB(WINDOWS, "Noise Lab", "F9"),

    PALETTE(MenuSection.HELP, "Find a command…", "cmd shift P"),
    HELP(MenuSection.HELP, "Keys and effects", "F1"),
    ABOUT(MenuSection.HELP, "About Velour", "");

    private final MenuSection section;
    private final String title;
    private final String keys;

    EditorCommand(MenuSection section, String title, String keys) {
        this.section = section;
        this.title = title;
        this.keys = keys;
    }

    public MenuSection section() {
        return section;
    }

    public String title() {
        return title;
    }

    String defaultKeys() {
        return keys;
    }
}
