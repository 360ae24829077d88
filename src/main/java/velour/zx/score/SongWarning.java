package velour.zx.score;

import java.util.Optional;
import velour.engine.Place;

/**
 * Something that the engine will not play as it is written.
 *
 * @param text for users
 * @param place the first row where it applies, if it has one
 * @param channel the channel there, from 0
 */
public record SongWarning(String text, Optional<Place> place, int channel) {
    /** Returns one about the whole song. */
    public static SongWarning of(String text) {
        return new SongWarning(text, Optional.empty(), 0);
    }
}
