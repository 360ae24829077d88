package velour.edit;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import velour.io.FileProblem;
import velour.io.disk.AtomicFiles;
import velour.io.disk.InputFiles;
import velour.song.TextFormat;

/**
 * What the editor remembers between runs, as a properties file. An entry that is damaged or unknown gives a warning and
 * the default, and leaves the others in force.
 */
public final class Settings {
    /**
     * One setting.
     *
     * @param parse reads its text, or throws an IllegalArgumentException
     * @param format writes its text
     */
    public record Key<T>(String name, T initial, Function<String, T> parse, Function<T, String> format) {
        public static Key<String> text(String name) {
            return new Key<>(name, "", text -> text, text -> text);
        }

        public static Key<Integer> whole(String name, int min, int max, int initial) {
            Function<String, Integer> parse = text -> {
                int value = Integer.parseInt(text.strip());
                TextFormat.checkRange(name, value, min, max);
                return value;
            };
            return new Key<>(name, initial, parse, String::valueOf);
        }

        public static Key<Boolean> flag(String name, boolean initial) {
            Function<String, Boolean> parse = text -> switch (text.strip().toLowerCase(Locale.ROOT)) {
                case "true" -> true;
                case "false" -> false;
                default -> throw new IllegalArgumentException(name + " must be true or false");
            };
            return new Key<>(name, initial, parse, String::valueOf);
        }

        public static <E extends Enum<E>> Key<E> choice(String name, E initial) {
            return new Key<>(
                    name, initial, text -> TextFormat.parse(initial.getDeclaringClass(), name, text), TextFormat::of);
        }
    }

    private final Path file;
    private final Map<String, String> values = new TreeMap<>();
    private final List<String> warnings = new ArrayList<>();

    /** Reads the file, if there is one. */
    public Settings(Path file, List<Key<?>> keys) {
        this.file = file;
        if (!Files.exists(file)) {
            return;
        }
        Properties stored = new Properties();
        try {
            stored.load(new StringReader(InputFiles.decode(InputFiles.read(file))));
        } catch (IOException | IllegalArgumentException e) {
            warnings.add(file + " cannot be read, so the default settings are used");
            return;
        }
        List<String> ignored = new ArrayList<>();
        for (String name : new TreeSet<>(stored.stringPropertyNames())) {
            String text = stored.getProperty(name);
            if (keys.stream().anyMatch(key -> key.name().equals(name) && accepts(key, text))) {
                values.put(name, text);
            } else if (ignored.size() < 5) {
                ignored.add(TextFormat.quote(name));
            }
        }
        if (!ignored.isEmpty()) {
            warnings.add(
                    "unknown or damaged settings, so defaults are used: " + String.join(", ", ignored) + " in " + file);
        }
    }

    private static boolean accepts(Key<?> key, String text) {
        try {
            return key.parse().apply(text) != null;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** Returns the platform's usual folder for Velour's settings. */
    public static Path folder(String osName, Map<String, String> environment, Path home) {
        if (osName.startsWith("Windows")) {
            return fromEnvironment(
                            environment, "APPDATA", home.resolve("AppData").resolve("Roaming"))
                    .resolve("Velour");
        }
        if (osName.startsWith("Mac")) {
            return home.resolve("Library/Application Support/Velour");
        }
        Path config = fromEnvironment(environment, "HOME", home).resolve(".config");
        return fromEnvironment(environment, "XDG_CONFIG_HOME", config).resolve("velour");
    }

    private static Path fromEnvironment(Map<String, String> environment, String name, Path fallback) {
        String value = environment.getOrDefault(name, "");
        return value.isEmpty() ? fallback : Path.of(value);
    }

    /** Returns what was wrong with the file. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public <T> T get(Key<T> key) {
        String text = values.get(key.name());
        return text == null ? key.initial() : key.parse().apply(text);
    }

    /** Tells whether a setting has been given a value other than its default. */
    public boolean isSet(Key<?> key) {
        return values.containsKey(key.name());
    }

    public <T> void set(Key<T> key, T value) {
        if (value.equals(key.initial())) {
            values.remove(key.name());
        } else {
            values.put(key.name(), key.format().apply(value));
        }
    }

    public void save() throws FileProblem {
        Properties stored = new Properties();
        stored.putAll(values);
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
        } catch (IOException e) {
            throw FileProblem.of(file, e);
        }
        AtomicFiles.write(file, out -> stored.store(out, "Velour settings"));
    }
}
