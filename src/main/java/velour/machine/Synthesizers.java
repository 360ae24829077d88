package velour.machine;

import java.util.function.Supplier;
import velour.engine.Studio;
import velour.engine.Synthesizer;
import velour.song.Song;

/**
 * Makes the synthesizers of live playback: the studio's or a machine's. Two of these should be equal when their
 * synthesizers behave alike, so that an edit need not replace the one that is playing.
 *
 * @param song makes the synthesizer that plays the song
 * @param audition makes one for each note played by hand, at the same bit rate
 */
public record Synthesizers(Supplier<Synthesizer> song, Supplier<Synthesizer> audition) {
    /** Returns the desktop's voices, as an export of this song has them. */
    public static Synthesizers studio(Song song) {
        StudioMaker maker = new StudioMaker(song.timing().bitRate(), song.seed());
        return new Synthesizers(maker, maker);
    }

    private record StudioMaker(int bitRate, long seed) implements Supplier<Synthesizer> {
        @Override
        public Synthesizer get() {
            return new Studio(bitRate, seed);
        }
    }
}
