package velour.io.importer;

import java.util.List;
import velour.song.Song;

/**
 * The result of an import.
 *
 * @param song the music
 * @param report sentences for the user: what was kept, then what was dropped or approximated
 */
public record Imported(Song song, List<String> report) {
    public Imported {
        report = List.copyOf(report);
    }
}
