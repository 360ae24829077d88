package velour.io.importer.common;

import java.util.List;
import velour.song.Song;

/**
 * What a format's importer makes of a piece.
 *
 * @param song the music
 * @param report sentences for the user: what was kept, then what was repaired, dropped or approximated
 * @hidden
 */
public record ConvertedSong(Song song, List<String> report) {}
