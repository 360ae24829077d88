package velour.edit;

import java.util.List;
import velour.song.Song;

/**
 * A song whose positions, channels or instruments have been rearranged. Such an edit keeps the sound where it can.
 *
 * @param song the edited song
 * @param changes a sentence for users on each way in which the rest of the song sounds different; usually none
 */
public record RearrangedSong(Song song, List<String> changes) {}
