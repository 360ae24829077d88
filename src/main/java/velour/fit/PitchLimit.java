package velour.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import velour.io.importer.allocation.DrumDetector;
import velour.io.importer.common.ImportLosses;
import velour.song.Cell;
import velour.song.Instrument;
import velour.song.MacroType;
import velour.song.Notes;
import velour.song.Row;
import velour.song.Song;

/** Lowers the notes that are too high for a sample rate: tones by octaves, and velvet noise just enough. */
final class PitchLimit {
    private PitchLimit() {}

    static Song apply(Song song, double sampleRate, ImportLosses losses) {
        // A tone needs two samples a cycle. Velvet noise has two pulses a cycle, and each needs two samples.
        double highestTone =
                Notes.A4 + 12 * StrictMath.log(sampleRate / 2 / Notes.frequency(Notes.A4)) / StrictMath.log(2);
        int[] instruments = new int[song.channels().size()];
        Song limited = song;
        for (int number : new LinkedHashSet<>(song.order().patterns())) {
            List<Row> rows = new ArrayList<>();
            for (Row row : song.patterns().get(number).rows()) {
                List<Cell> cells = new ArrayList<>();
                for (Cell cell : row.cells()) {
                    int channel = cells.size();
                    instruments[channel] = cell.instrument() == Cell.NONE ? instruments[channel] : cell.instrument();
                    boolean sounds = Notes.isPitched(cell.note())
                            && instruments[channel] < song.instruments().size();
                    cells.add(
                            sounds
                                    ? lower(cell, song.instruments().get(instruments[channel]), highestTone, losses)
                                    : cell);
                }
                rows.add(new Row(cells));
            }
            limited = limited.withPattern(number, song.patterns().get(number).withRows(rows));
        }
        return limited;
    }

    private static Cell lower(Cell cell, Instrument instrument, double highestTone, ImportLosses losses) {
        boolean velvet = instrument.voice().type().isVelvet();
        if (!velvet && DrumDetector.isNoise(instrument.voice())) {
            return cell;
        }
        // A semitone is left for fine pitch and vibrato.
        double peak = 1
                + cell.note()
                + highest(instrument, MacroType.ARPEGGIO)
                + highest(instrument, MacroType.PITCH) / 100.0;
        double excess = peak - (velvet ? highestTone - 12 : highestTone);
        if (excess <= 0) {
            return cell;
        }
        losses.add(
                velvet
                        ? "Made %s of noise darker, to what the sample rate can play."
                        : "Moved %s down by octaves, to what the sample rate can play.",
                "note");
        int steps = (int) (velvet ? Math.ceil(excess) : 12 * Math.ceil(excess / 12));
        return cell.withNote(Math.max(Notes.LOWEST, cell.note() - steps));
    }

    private static int highest(Instrument instrument, MacroType type) {
        return instrument.macro(type).values().stream()
                .max(Comparator.naturalOrder())
                .orElse(0);
    }
}
