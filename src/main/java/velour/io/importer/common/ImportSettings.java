package velour.io.importer.common;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import velour.io.ImportFormat;
import velour.song.Song;
import velour.song.TextFormat;

/**
 * The options of an import. Each is empty where the importer is to choose.
 *
 * @param channels the most channels, 1 to 16
 * @param rowsPerBeat rows to a MIDI quarter note, 1 to 48
 * @param engine the code of the Beepola engine to imitate, in place of the one that the song was saved with
 * @hidden
 */
public record ImportSettings(OptionalInt channels, OptionalInt rowsPerBeat, Optional<String> engine) {
    public static final ImportSettings DEFAULT =
            new ImportSettings(OptionalInt.empty(), OptionalInt.empty(), Optional.empty());
    /** The codes by which Beepola names the engines that are imitated. */
    public static final List<String> ENGINES = List.of("P1S", "P1D", "SFX", "TMB", "MSD", "TRI", "TEV", "SVG");

    private static final int MAX_ROWS_PER_BEAT = 48;

    public ImportSettings {
        channels.ifPresent(count -> TextFormat.checkRange("the number of channels", count, 1, Song.MAX_CHANNELS));
        rowsPerBeat.ifPresent(rows -> TextFormat.checkRange("the number of rows a beat", rows, 1, MAX_ROWS_PER_BEAT));
        engine = engine.map(ImportSettings::engineCode);
    }

    private static String engineCode(String text) {
        String code = text.strip().toUpperCase(Locale.ROOT);
        if (!ENGINES.contains(code)) {
            throw new IllegalArgumentException(
                    "the engine is " + TextFormat.quote(text) + "; it must be one of " + String.join(", ", ENGINES));
        }
        return code;
    }

    public ImportSettings withChannels(int count) {
        return new ImportSettings(OptionalInt.of(count), rowsPerBeat, engine);
    }

    public ImportSettings withRowsPerBeat(int rows) {
        return new ImportSettings(channels, OptionalInt.of(rows), engine);
    }

    public ImportSettings withEngine(String code) {
        return new ImportSettings(channels, rowsPerBeat, Optional.of(code));
    }

    /** Tells whether an option was given. */
    public boolean has(ImportFormat.ImportOption setting) {
        return switch (setting) {
            case CHANNELS -> channels.isPresent();
            case ROWS_PER_BEAT -> rowsPerBeat.isPresent();
            case ENGINE -> engine.isPresent();
        };
    }
}
