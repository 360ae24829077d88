package velour.ui.session;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import velour.edit.Editor;

/**
 * Remembers which channels of each song file are collapsed. That is no part of the song, so it is kept in the settings:
 * a line for each file, with a 1 or a 0 for each channel, a space and the path.
 */
final class CollapsedChannels {
    private static final int MOST_FILES = 50;

    private final Session session;
    private final Editor editor;
    private int songsOpened = -1;
    private String stored = "";

    CollapsedChannels(Session session) {
        this.session = session;
        this.editor = session.editor;
    }

    void refresh() {
        String suffix = editor.file()
                .map(file -> " " + file.toAbsolutePath().normalize())
                .orElse("");
        if (songsOpened != editor.songsOpened()) {
            songsOpened = editor.songsOpened();
            stored = lines().filter(line -> isFor(line, suffix)).findFirst().orElse("");
            String flags = stored.substring(0, stored.indexOf(' ') + 1);
            editor.setCollapsed(channel -> flags.startsWith("1", channel));
            return;
        }
        String flags = IntStream.range(0, editor.song().channels().size())
                .mapToObj(channel -> editor.channels().isCollapsed(channel) ? "1" : "0")
                .collect(Collectors.joining());
        String line = flags.contains("1") ? flags + suffix : "";
        if (!suffix.isEmpty() && !line.equals(stored)) {
            stored = line;
            session.set(
                    Prefs.COLLAPSED,
                    Stream.concat(line.lines(), lines().filter(other -> !isFor(other, suffix)))
                            .limit(MOST_FILES)
                            .collect(Collectors.joining("\n")));
        }
    }

    private Stream<String> lines() {
        return session.settings.get(Prefs.COLLAPSED).lines();
    }

    private static boolean isFor(String line, String suffix) {
        return line.contains(" ") && line.substring(line.indexOf(' ')).equals(suffix);
    }
}
