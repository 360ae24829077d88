package velour.edit;

import java.util.List;
import java.util.function.IntUnaryOperator;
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
        return renumbered(song, old -> old == number ? ORPHAN : old > number ? old - 1 : old)
                .withInstruments(Lists.removed(song.instruments(), number));
    }

    /** Moves an instrument in the list; every cell goes on naming the instrument that it named. */
    public static Song move(Song song, int from, int to) {
        return renumbered(song, old -> Lists.afterMove(old, from, to))
                .withInstruments(Lists.moved(song.instruments(), from, to));
    }

    private static Song renumbered(Song song, IntUnaryOperator newNumber) {
        UnaryOperator<Cell> renumber = cell -> cell.instrument() == Cell.NONE
                        || cell.instrument() >= song.instruments().size()
                ? cell
                : cell.withInstrument(newNumber.applyAsInt(cell.instrument()));
        return song.withPatterns(PatternEdits.withEachRow(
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
