package velour.ui.action;

import static velour.ui.action.Section.CHANNELS;
import static velour.ui.action.Section.CHOOSING;
import static velour.ui.action.Section.CLIPBOARD;
import static velour.ui.action.Section.ENTRY;
import static velour.ui.action.Section.HEARING;
import static velour.ui.action.Section.HISTORY;
import static velour.ui.action.Section.INSTRUMENTS;
import static velour.ui.action.Section.JUMPING;
import static velour.ui.action.Section.MIXING;
import static velour.ui.action.Section.MOVING;
import static velour.ui.action.Section.MUTING;
import static velour.ui.action.Section.OPENING;
import static velour.ui.action.Section.ORDER;
import static velour.ui.action.Section.PANELS;
import static velour.ui.action.Section.PATTERNS;
import static velour.ui.action.Section.PLAYING;
import static velour.ui.action.Section.PLAY_MODES;
import static velour.ui.action.Section.PROGRAM;
import static velour.ui.action.Section.PROPERTIES;
import static velour.ui.action.Section.RESHAPING;
import static velour.ui.action.Section.ROWS;
import static velour.ui.action.Section.SAVING;
import static velour.ui.action.Section.TRANSPOSING;
import static velour.ui.action.Section.WINDOWS;
import static velour.ui.action.Section.ZOOM;

/** Every command of the editor: its menu, its name and its keys. In keys, "cmd" is Ctrl, or Command on macOS. */
public enum Op {
    NEW(OPENING, "New", "cmd N"),
    OPEN(OPENING, "Open or import…", "cmd O"),
    SAVE(SAVING, "Save", "cmd S"),
    SAVE_AS(SAVING, "Save as…", "cmd shift S"),
    EXPORT(SAVING, "Export…", "cmd E"),
    SETTINGS(PROGRAM, "Settings…", "cmd COMMA"),
    QUIT(PROGRAM, "Quit", "cmd Q"),

    UNDO(HISTORY, "Undo", "cmd Z"),
    REDO(HISTORY, "Redo", "cmd Y, cmd shift Z"),
    CUT(CLIPBOARD, "Cut", "cmd X"),
    COPY(CLIPBOARD, "Copy", "cmd C"),
    PASTE(CLIPBOARD, "Paste", "cmd V"),
    MIX_PASTE(CLIPBOARD, "Mix paste", "cmd shift V"),
    SELECT_ALL(CLIPBOARD, "Select channel, then all", "cmd A"),
    CLEAR(ROWS, "Clear", "DELETE"),
    PUSH_DOWN(ROWS, "Push rows down", "INSERT, shift BACK_SPACE"),
    PULL_UP(ROWS, "Pull rows up", "BACK_SPACE"),
    NOTE_OFF(ROWS, "Note off", "1, AMPERSAND"),
    NOTE_RELEASE(ROWS, "Note release", "EQUALS"),
    EDIT_MODE(ENTRY, "Edit mode", "SPACE"),
    OCTAVE_DOWN(ENTRY, "Octave down", "OPEN_BRACKET, DIVIDE"),
    OCTAVE_UP(ENTRY, "Octave up", "CLOSE_BRACKET, MULTIPLY"),
    STEP_DOWN(ENTRY, "Smaller step", "cmd OPEN_BRACKET"),
    STEP_UP(ENTRY, "Larger step", "cmd CLOSE_BRACKET"),

    SEMITONE_DOWN(TRANSPOSING, "Transpose a semitone down", "cmd F1"),
    SEMITONE_UP(TRANSPOSING, "Transpose a semitone up", "cmd F2"),
    TRANSPOSE_OCTAVE_DOWN(TRANSPOSING, "Transpose an octave down", "cmd F3"),
    TRANSPOSE_OCTAVE_UP(TRANSPOSING, "Transpose an octave up", "cmd F4"),
    VALUES_DOWN(TRANSPOSING, "Lower volumes and effects", "shift F1"),
    VALUES_UP(TRANSPOSING, "Raise volumes and effects", "shift F2"),
    INTERPOLATE(RESHAPING, "Interpolate", "cmd G"),
    REVERSE(RESHAPING, "Reverse", "cmd R"),
    EXPAND(RESHAPING, "Expand", ""),
    SHRINK(RESHAPING, "Shrink", ""),
    SET_INSTRUMENT(RESHAPING, "Set to the current instrument", "cmd I"),

    SONG_PROPERTIES(PROPERTIES, "Properties…", "cmd P"),
    NEW_PATTERN(PATTERNS, "New pattern", "cmd T"),
    CLONE_PATTERN(PATTERNS, "Clone pattern", "cmd shift D"),
    RENAME_PATTERN(PATTERNS, "Rename pattern…", "F2"),
    RESIZE_PATTERN(PATTERNS, "Resize pattern…", "cmd L"),
    DELETE_PATTERN(PATTERNS, "Delete pattern", ""),
    DUPLICATE_POSITION(ORDER, "Repeat this position", "cmd D"),
    REMOVE_POSITION(ORDER, "Remove this position", ""),
    POSITION_UP(ORDER, "Move position up", "alt shift UP"),
    POSITION_DOWN(ORDER, "Move position down", "alt shift DOWN"),
    LOOP_HERE(ORDER, "Loop to this position", ""),
    PREVIOUS_PATTERN(ORDER, "Play the previous pattern here", "alt PAGE_UP"),
    NEXT_PATTERN(ORDER, "Play the next pattern here", "alt PAGE_DOWN"),

    ADD_CHANNEL(CHANNELS, "Add channel", ""),
    REMOVE_CHANNEL(CHANNELS, "Remove channel", ""),
    RENAME_CHANNEL(CHANNELS, "Rename channel…", ""),
    CHANNEL_LEFT(CHANNELS, "Move channel left", "alt shift LEFT"),
    CHANNEL_RIGHT(CHANNELS, "Move channel right", "alt shift RIGHT"),
    MORE_EFFECTS(CHANNELS, "Add an effect column", "alt RIGHT"),
    FEWER_EFFECTS(CHANNELS, "Remove an effect column", "alt LEFT"),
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
    PLAY_PATTERN(PLAYING, "Loop the pattern", "F6"),
    PLAY_FROM_CURSOR(PLAYING, "Play from the cursor", "shift ENTER"),
    PLAY_ROW(PLAYING, "Play one row", "cmd ENTER"),
    STOP(PLAYING, "Stop", "F8, ESCAPE"),
    FOLLOW(PLAY_MODES, "Follow playback", "cmd F"),
    LOOP(PLAY_MODES, "Take the song's loop", ""),
    HEAR_STUDIO(HEARING, "Hear the studio", ""),
    HEAR_48K(HEARING, "Hear a ZX 48K", ""),
    HEAR_128K(HEARING, "Hear a ZX 128K", ""),
    REOPEN_DEVICE(HEARING, "Reopen the sound device", ""),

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
    FOCUS_ORDER(PANELS, "Order list", "cmd 1"),
    FOCUS_INSTRUMENTS(PANELS, "Instrument list", "cmd 2"),
    FOCUS_GRID(PANELS, "Pattern grid", "cmd 3"),
    FOCUS_VOICE(PANELS, "Instrument panel", "cmd 4"),

    ZOOM_IN(ZOOM, "Zoom in", "cmd EQUALS, cmd PLUS, cmd ADD"),
    ZOOM_OUT(ZOOM, "Zoom out", "cmd MINUS, cmd SUBTRACT"),
    ZOOM_RESET(ZOOM, "Usual size", "cmd 0"),
    LIGHT_THEME(WINDOWS, "Light theme", ""),
    NOISE_LAB(WINDOWS, "Noise Lab", "F9"),

    HELP(Section.HELP, "Keys and effects", "F1"),
    ABOUT(Section.HELP, "About Velour", "");

    private final Section section;
    private final String title;
    private final String keys;

    Op(Section section, String title, String keys) {
        this.section = section;
        this.title = title;
        this.keys = keys;
    }

    public Section section() {
        return section;
    }

    public String title() {
        return title;
    }

    String defaultKeys() {
        return keys;
    }
}
