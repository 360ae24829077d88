package velour.io.importer;

import java.util.OptionalInt;
import velour.song.Song;
import velour.song.Words;

/** How a MIDI file is laid out as a song. A Beepola song has rows and channels of its own, and keeps them. */
public final class ImportOptions {
    private static final int DEFAULT_CHANNELS = 6;
    private static final int MAX_ROWS_PER_BEAT = 48;

    private final int channels;
    private final OptionalInt rowsPerBeat;

    private ImportOptions(int channels, OptionalInt rowsPerBeat) {
        this.channels = channels;
        this.rowsPerBeat = rowsPerBeat;
    }

    /** Returns six channels, and rows chosen from the music. */
    public static ImportOptions defaults() {
        return new ImportOptions(DEFAULT_CHANNELS, OptionalInt.empty());
    }

    /** Sets the most channels to use, 1 to 16. */
    public ImportOptions withChannels(int channels) {
        Words.checkRange("the number of channels", channels, 1, Song.MAX_CHANNELS);
        return new ImportOptions(channels, rowsPerBeat);
    }

    /** Sets the rows to a quarter note, 1 to 48. */
    public ImportOptions withRowsPerBeat(int rows) {
        Words.checkRange("the number of rows a beat", rows, 1, MAX_ROWS_PER_BEAT);
        return new ImportOptions(channels, OptionalInt.of(rows));
    }

    int channels() {
        return channels;
    }

    OptionalInt rowsPerBeat() {
        return rowsPerBeat;
    }

    boolean isDefault() {
        return channels == DEFAULT_CHANNELS && rowsPerBeat.isEmpty();
    }
}
