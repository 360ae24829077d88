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
import velour.song.Words;
import velour.ui.session.Session;

/** The keys of each command: its own, or those that the user gave it. */
public final class Keymap {
    private static final Map<Op, Settings.Key<List<KeyStroke>>> KEYS = new EnumMap<>(Op.class);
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
        for (Op op : Op.values()) {
            KEYS.put(
                    op,
                    new Settings.Key<>("key." + Words.of(op), parse(op.defaultKeys()), Keymap::parse, Keymap::format));
        }
    }

    private final Session session;
    private final Map<KeyStroke, Op> ops = new HashMap<>();

    Keymap(Session session) {
        this.session = session;
        index();
    }

    /** Returns the settings that hold the keys. */
    public static List<Settings.Key<?>> settings() {
        return List.copyOf(KEYS.values());
    }

    /** Returns a command's keys, but for any of its own that the user has given to another. */
    public List<KeyStroke> keys(Op op) {
        return session.settings.get(setting(op)).stream()
                .filter(key -> ops.get(key) == op)
                .toList();
    }

    /** Returns a command's keys as people write them, such as "Ctrl+Y or Ctrl+Shift+Z". */
    public String text(Op op) {
        return text(keys(op));
    }

    /** Returns the text of a command's keys before any rebinding. */
    public static String defaultText(Op op) {
        return text(setting(op).initial());
    }

    private static String text(List<KeyStroke> keys) {
        return keys.stream().map(Keymap::text).collect(Collectors.joining(" or "));
    }

    private static String text(KeyStroke key) {
        String modifiers = InputEvent.getModifiersExText(key.getModifiers());
        return (modifiers.isEmpty() ? "" : modifiers + "+")
                + SIGNS.getOrDefault(key.getKeyCode(), KeyEvent.getKeyText(key.getKeyCode()));
    }

    Optional<Op> find(KeyStroke key) {
        return Optional.ofNullable(ops.get(key));
    }

    /** Gives a command these keys, and takes them from any other; returns the commands that lost one. */
    public List<Op> bind(Op op, List<KeyStroke> keys) {
        List<Op> losers = keys.stream()
                .flatMap(key -> find(key).stream())
                .filter(other -> other != op)
                .distinct()
                .toList();
        for (Op loser : losers) {
            session.settings.set(
                    setting(loser),
                    keys(loser).stream().filter(key -> !keys.contains(key)).toList());
        }
        session.set(setting(op), keys);
        index();
        return losers;
    }

    /** Gives a command its own keys back. */
    public List<Op> reset(Op op) {
        return bind(op, setting(op).initial());
    }

    private void index() {
        ops.clear();
        for (Op op : Op.values()) {
            // A later version may bring a default key that the user already has for something else.
            boolean chosen = session.settings.isSet(setting(op));
            session.settings.get(setting(op)).forEach(key -> ops.merge(key, op, (other, own) -> chosen ? own : other));
        }
    }

    private static Settings.Key<List<KeyStroke>> setting(Op op) {
        return Objects.requireNonNull(KEYS.get(op));
    }

    private static List<KeyStroke> parse(String text) {
        List<KeyStroke> keys = new ArrayList<>();
        for (String name : text.isBlank() ? new String[0] : text.split(",")) {
            KeyStroke key = KeyStroke.getKeyStroke(name.strip().replace("cmd", SystemInfo.isMacOS ? "meta" : "ctrl"));
            if (key == null) {
                throw new IllegalArgumentException(Words.quote(name) + " is not a key");
            }
            keys.add(key);
        }
        return keys;
    }

    private static String format(List<KeyStroke> keys) {
        return keys.stream().map(key -> key.toString().replace("pressed ", "")).collect(Collectors.joining(", "));
    }
}
