package velour.io.importer.allocation;

import java.util.List;
import velour.song.Song;

/**
 * A song on fewer channels.
 *
 * @param song the new song, which is as long as the old
 * @param kept the notes that are still heard: on a channel, in an arpeggio, or in a note that they doubled
 * @param inArpeggios how many of those are only steps of an arpeggio
 * @param report sentences for the user
 * @hidden
 */
public record MergedSong(Song song, int kept, int inArpeggios, List<String> report) {}
