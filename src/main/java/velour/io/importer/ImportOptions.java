package velour.io.importer;

import velour.io.importer.common.ImportSettings;

/** How another program's music is laid out as a song. An option that a format does not take is ignored and reported. */
public final class ImportOptions {
    private final ImportSettings settings;

    private ImportOptions(ImportSettings settings) {
        this.settings = settings;
    }

    /** Returns six channels for MIDI and up to 16 for a module, and rows chosen from the music. */
    public static ImportOptions defaults() {
        return new ImportOptions(ImportSettings.DEFAULT);
    }

    /** Sets the most channels to use, 1 to 16. */
    public ImportOptions withChannels(int channels) {
        return new ImportOptions(settings.withChannels(channels));
    }

    /** Sets the rows to a MIDI quarter note, 1 to 48. */
    public ImportOptions withRowsPerBeat(int rows) {
        return new ImportOptions(settings.withRowsPerBeat(rows));
    }

    ImportSettings settings() {
        return settings;
    }
}
