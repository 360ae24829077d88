package velour.ui.action;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.KeyStroke;
import velour.edit.Settings;
import velour.song.TextFormat;
import velour.ui.session.Session;

/** The keys of each command: its own, or those that the user gave it. */
public final class Keymap {
    private static final Map<EditorCommand, Settings.Key<List<KeyStroke>>> KEYS = new EnumMap<>(EditorCommand.class);
    /** Shorter than the names that Java gives. */
    private static final Map<Integer, String> SIGNS = Map.of(
            KeyEvent.VK_OPEN_BRACKET,
            "[",
            KeyEvent.VK_CLOSE_BRACKET,
            "]",
            KeyEvent.VK_EQUALS,
            "=",
            KeyEvent.VK_MINUS,
            "-",
            KeyEvent.VK_PLUS,
            "+",
            KeyEvent.VK_COMMA,
            ",",
            KeyEvent.VK_AMPERSAND,
            "&",
            KeyEvent.VK_ESCAPE,
            "Esc");

    static {
        for (EditorCommand command : EditorCommand.values()) {
            KEYS.put(
                    command,
                    new Settings.Key<>(
                            "key." + TextFormat.of(command),
                            parse(command.defaultKeys()),
                            Keymap::parse,
                            Keymap::format));
        }
    }

    private final Session session;
    private final Map<KeyStroke, EditorCommand> commands = new HashMap<>();

    Keymap(Session session) {
        this.session = session;
        index();
    }

    /** Returns the settings that hold the keys. */
    public static List<Settings.Key<?>> settings() {
        return List.copyOf(KEYS.values());
    }

    /** Returns a command's keys, but for any of its own that the user has given to another. */
    public List<KeyStroke> keys(EditorCommand command) {
        return session.settings.get(setting(command)).stream()
                .filter(key -> commands.get(key) == command)
                .toList();
    }

    /** Returns a command's keys as people write them, such as "Ctrl+Y or Ctrl+Shift+Z". */
    public String text(EditorCommand command) {
        return text(keys(command));
    }

    /** Returns the text of a command's keys before any rebinding. */
    public static String defaultText(EditorCommand command) {
        return text(setting(command).initial());
    }

    private static String text(List<KeyStroke> keys) {
        return keys.stream().map(Keymap::text).collect(Collectors.joining(" or "));
    }

    private static String text(KeyStroke key) {
        String modifiers = InputEvent.getModifiersExText(key.getModifiers());
        return (modifiers.isEmpty() ? "" : modifiers + "+")
                + SIGNS.getOrDefault(key.getKeyCode(), KeyEvent.getKeyText(key.getKeyCode()));
    }

    Optional<EditorCommand> find(KeyStroke key) {
        return Optional.ofNullable(commands.get(key));
    }

    /** Gives a command these keys, and takes them from any other; returns the commands that lost one. */
    public List<EditorCommand> bind(EditorCommand command, List<KeyStroke> keys) {
        List<EditorCommand> losers = keys.stream()
                .flatMap(key -> find(key).stream())
                .filter(other -> other != command)
                .distinct()
                .toList();
        for (EditorCommand loser : losers) {
            session.settings.set(
                    setting(loser),
                    keys(loser).stream().filter(key -> !keys.contains(key)).toList());
        }
        session.set(setting(command), keys);
        index();
        return losers;
    }

    /** Gives a command its own keys back. */
    public List<EditorCommand> reset(EditorCommand command) {
        return bind(command, setting(command).initial());
    }

    private void index() {
        commands.clear();
        for (EditorCommand command : EditorCommand.values()) {
            // A later version may bring a default key that the user already has for something else.
            boolean chosen = session.settings.isSet(setting(command));
            session.settings
                    .get(setting(command))
                    .forEach(key -> commands.merge(key, command, (other, own) -> chosen ? own : other));
        }
    }

    private static Settings.Key<List<KeyStroke>> setting(EditorCommand command) {
        return Objects.requireNonNull(KEYS.get(command));
    }

    private static List<KeyStroke> parse(String text) {
        List<KeyStroke> keys = new ArrayList<>();
        for (String name : text.isBlank() ? new String[0] : text.split(",")) {
            KeyStroke key = KeyStroke.getKeyStroke(name.strip().replace("cmd", SystemInfo.isMacOS ? "meta" : "ctrl"));
            if (key == null) {
                throw new IllegalArgumentException(TextFormat.quote(name) + " is not a key");
            }
            keys.add(key);
        }
        return keys;
    }

    private static String format(List<KeyStroke> keys) {
        return keys.stream().map(key -> key.toString().replace("pressed ", "")).collect(Collectors.joining(", "));
    }
}
