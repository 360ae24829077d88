package velour.fit;

import java.util.List;
import velour.song.Song;

/**
 * The result of a fit.
 *
 * @param song the song for the Spectrum, which is as long as the old one
 * @param changed false if the song fitted already, and is the same
 * @param report sentences for the user: how it plays now, then what was given up
 * @hidden
 */
public record FitResult(Song song, boolean changed, List<String> report) {
    public FitResult {
        report = List.copyOf(report);
    }
}
