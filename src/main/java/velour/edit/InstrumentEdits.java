package velour.edit;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import velour.song.Cell;
import velour.song.Instrument;
import velour.song.Parameter;
import velour.song.Patch;
import velour.song.Song;
import velour.song.VoiceType;

/** Changes to the list of instruments. */
public final class InstrumentEdits {
    /** No song has this instrument just after losing one, so its notes are silent. */
    private static final int ORPHAN = Song.MAX_INSTRUMENTS - 1;

    private InstrumentEdits() {}

    public static Song add(Song song, List<Instrument> instruments) {
        return song.withInstruments(
                Stream.concat(song.instruments().stream(), instruments.stream()).toList());
    }

    /** Removes an instrument. Later ones keep their notes; its own notes stay, silent, as instrument FF. */
    public static Song delete(Song song, int number) {
        UnaryOperator<Cell> renumber = cell -> {
            boolean later = cell.instrument() > number
                    && cell.instrument() < song.instruments().size();
            return cell.instrument() == number
                    ? cell.withInstrument(ORPHAN)
                    : later ? cell.withInstrument(cell.instrument() - 1) : cell;
        };
        return song.withInstruments(Lists.removed(song.instruments(), number))
                .withPatterns(PatternEdits.withEachRow(
                        song, cells -> cells.stream().map(renumber).toList()));
    }

    /** Returns a voice of another type that keeps the parameters which the two share. */
    public static Patch changeType(Patch patch, VoiceType type) {
        Patch changed = Patch.of(type);
        for (Parameter<?> parameter : type.parameters()) {
            if (patch.type().parameters().contains(parameter)) {
                changed = carry(patch, changed, parameter);
            }
        }
        return changed;
    }

    private static <T> Patch carry(Patch from, Patch to, Parameter<T> parameter) {
        return to.with(parameter, from.get(parameter));
    }
}
