package velour.ui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import velour.audio.LivePlayer;
import velour.edit.KeyboardLayout;
import velour.edit.Settings;
import velour.song.Words;
import velour.ui.kit.Theme;

/** The remembered settings, but for the keys. */
public final class Prefs {
    public static final int MIN_ZOOM = 9;
    public static final int MAX_ZOOM = 32;

    public static final Settings.Key<Theme> THEME = Settings.Key.choice("theme", Theme.DARK);
    /** The size of the grid's font. */
    public static final Settings.Key<Integer> ZOOM = Settings.Key.whole("zoom", MIN_ZOOM, MAX_ZOOM, 13);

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
    public static final Settings.Key<Integer> BUFFER =
            Settings.Key.whole("buffer-ms", 10, 500, LivePlayer.DEFAULT_BUFFER_MILLIS);
    public static final Settings.Key<String> MIDI_INPUT = Settings.Key.text("midi-input");
    public static final Settings.Key<List<Path>> RECENT = new Settings.Key<>(
            "recent-files", List.of(), text -> text.lines().map(Path::of).toList(), files -> join(files, "\n"));

    public static final List<Settings.Key<?>> ALL = List.of(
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
            RECENT);

    private Prefs() {}

    private static List<Integer> window(String text) {
        List<Integer> numbers =
                Stream.of(text.strip().split(" +")).map(Integer::valueOf).toList();
        Words.checkRange("the count of numbers", numbers.size(), 5, 5);
        return numbers;
    }

    private static String join(List<?> items, String separator) {
        return items.stream().map(String::valueOf).collect(Collectors.joining(separator));
    }
}
