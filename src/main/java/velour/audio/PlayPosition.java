package velour.audio;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import velour.engine.Place;
import velour.engine.Sequencer;

/**
 * The place in the song that is coming out of the speaker.
 *
 * @param place the row
 * @param late whether its second half has begun, so that a note played now is nearer to the next row
 */
public record PlayPosition(Place place, boolean late) {
    /** The audio thread allocates nothing, so it passes a place on as a number: run, playing, late, position, row. */
    static long pack(int run, @Nullable Sequencer playing) {
        long packed = (long) run << 32;
        if (playing == null) {
            return packed;
        }
        int late = 2 * playing.tick() >= playing.ticksInRow() ? 1 : 0;
        return packed | 1 << 17 | late << 16 | playing.position() << 8 | playing.row();
    }

    static int runOf(long packed) {
        return (int) (packed >>> 32);
    }

    static Optional<PlayPosition> unpack(long packed) {
        int bits = (int) packed;
        return (bits >> 17 & 1) == 0
                ? Optional.empty()
                : Optional.of(new PlayPosition(new Place(bits >> 8 & 255, bits & 255), (bits >> 16 & 1) != 0));
    }
}
