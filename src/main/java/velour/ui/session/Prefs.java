package velour.ui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import velour.audio.AutomaticBuffer;
import velour.edit.KeyboardLayout;
import velour.edit.Settings;
import velour.song.TextFormat;
import velour.ui.kit.Theme;
import velour.ui.kit.Zoom;

/** The remembered settings, but for the keys. */
public final class Prefs {
    /** A zoom up to this is from a release in which it was the size of the grid's font, 13 being the usual one. */
    private static final int LARGEST_FONT_SIZE = 32;

    public static final Settings.Key<Theme> THEME = Settings.Key.choice("theme", Theme.DARK);
    /** In percent. */
    public static final Settings.Key<Integer> ZOOM =
            new Settings.Key<>("zoom", Zoom.USUAL, Prefs::zoom, percent -> percent + "%");

    /** The beat and the bar of a new song. */
    public static final Settings.Key<Integer> ROWS_PER_BEAT = Settings.Key.whole("rows-per-beat", 1, 64, 4);

    public static final Settings.Key<Integer> BEATS_PER_BAR = Settings.Key.whole("beats-per-bar", 1, 16, 4);
    /** x, y, width, height, and 1 if maximised; empty at first. */
    public static final Settings.Key<List<Integer>> WINDOW =
            new Settings.Key<>("window", List.of(), Prefs::window, numbers -> join(numbers, " "));

    public static final Settings.Key<KeyboardLayout> LAYOUT =
            Settings.Key.choice("keyboard-layout", KeyboardLayout.AUTOMATIC);
    public static final Settings.Key<String> PIANO_KEYS =
            new Settings.Key<>("piano-keys", "", KeyboardLayout::parseKeys, keys -> keys);
    public static final Settings.Key<String> SOUND_DEVICE = Settings.Key.text("sound-device");
    /** In milliseconds. A file that has no such entry asks for an automatic buffer. */
    public static final Settings.Key<Integer> BUFFER =
            Settings.Key.whole("buffer-ms", 10, 500, AutomaticBuffer.SETTING);

    public static final Settings.Key<String> MIDI_INPUT = Settings.Key.text("midi-input");
    public static final Settings.Key<List<Path>> RECENT = new Settings.Key<>(
            "recent-files", List.of(), text -> text.lines().map(Path::of).toList(), files -> join(files, "\n"));

    public static final Settings.Key<Boolean> PASTE_MOVES = Settings.Key.flag("paste-moves-cursor", true);
    public static final Settings.Key<Boolean> METRONOME = Settings.Key.flag("metronome", false);
    public static final Settings.Key<Boolean> COUNT_IN = Settings.Key.flag("count-in", true);
    /** The listening volume, in percent. */
    public static final Settings.Key<Integer> VOLUME = Settings.Key.whole("volume", 0, 100, 100);
    /** Hides every panel, and keeps which of them show otherwise. */
    public static final Settings.Key<Boolean> GRID_ONLY = Settings.Key.flag("grid-only", false);
    /** A line for each song that has collapsed channels; see {@link CollapsedChannels}. */
    static final Settings.Key<String> COLLAPSED = Settings.Key.text("collapsed-channels");

    public static final List<Settings.Key<?>> ALL = Stream.<Settings.Key<?>>concat(
                    Stream.of(
                            THEME,
                            ZOOM,
                            ROWS_PER_BEAT,
                            BEATS_PER_BAR,
                            WINDOW,
                            LAYOUT,
                            PIANO_KEYS,
                            SOUND_DEVICE,
                            BUFFER,
                            MIDI_INPUT,
                            RECENT,
                            PASTE_MOVES,
                            METRONOME,
                            COUNT_IN,
                            VOLUME,
                            GRID_ONLY,
                            COLLAPSED),
                    Stream.of(SidePanel.values()).flatMap(panel -> Stream.of(panel.size, panel.shown)))
            .toList();

    private Prefs() {}

    private static int zoom(String text) {
        int number = Integer.parseInt(text.replace("%", "").strip());
        int percent = number <= LARGEST_FONT_SIZE ? Math.round(number * Zoom.USUAL / 13f) : number;
        TextFormat.checkRange("the zoom", percent, 50, 400);
        return percent;
    }

    private static List<Integer> window(String text) {
        List<Integer> numbers =
                Stream.of(text.strip().split(" +")).map(Integer::valueOf).toList();
        TextFormat.checkRange("the count of numbers", numbers.size(), 5, 5);
        return numbers;
    }

    private static String join(List<?> items, String separator) {
        return items.stream().map(String::valueOf).collect(Collectors.joining(separator));
    }
}
