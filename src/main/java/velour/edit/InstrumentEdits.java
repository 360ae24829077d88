package velour.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import velour.song.Cell;
import velour.song.Instrument;
import velour.song.Parameter;
import velour.song.Patch;
import velour.song.Song;
import velour.song.TextFormat;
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
    public static RearrangedSong delete(Song song, int number) {
        List<String> changes = new ArrayList<>();
        if (used(song).contains(number)) {
            changes.add("the notes of "
                    + TextFormat.quote(song.instruments().get(number).name())
                    + " stay in the patterns, but silent, as instrument FF");
        }
        RearrangedSong without = reorder(song, ListEdits.removed(numbers(song), number));
        changes.addAll(without.changes());
        return new RearrangedSong(without.song(), changes);
    }

    /** Moves an instrument in the list; every note goes on playing the instrument that it played. */
    public static RearrangedSong move(Song song, int from, int to) {
        return reorder(song, ListEdits.moved(numbers(song), from, to));
    }

    /** Removes the instruments that no pattern uses. A song with no notes keeps its first. */
    public static Song removeUnused(Song song) {
        Set<Integer> used = used(song);
        return reorder(
                        song,
                        numbers(song).stream()
                                .filter(n -> used.contains(n) || (n == 0 && used.isEmpty()))
                                .toList())
                .song();
    }

    private static List<Integer> numbers(Song song) {
        return IntStream.range(0, song.instruments().size()).boxed().toList();
    }

    private static Set<Integer> used(Song song) {
        Set<Integer> used = song.patterns().stream()
                .flatMap(pattern -> pattern.rows().stream())
                .flatMap(row -> row.cells().stream())
                .map(Cell::instrument)
                .filter(number -> number != Cell.NONE)
                .collect(Collectors.toCollection(HashSet::new));
        if (new DefaultInstrument(song).matters()) {
            used.add(0);
        }
        return used;
    }

    /** Leaves the song with these of its instruments, in this order. */
    private static RearrangedSong reorder(Song song, List<Integer> kept) {
        RearrangedSong named =
                kept.indexOf(0) == 0 ? new RearrangedSong(song, List.of()) : new DefaultInstrument(song).named();
        Song renumbered = named.song().mapCells(cell -> {
            boolean exists = cell.instrument() != Cell.NONE
                    && cell.instrument() < song.instruments().size();
            int number = kept.indexOf(cell.instrument());
            return exists ? cell.withInstrument(number < 0 ? ORPHAN : number) : cell;
        });
        return new RearrangedSong(
                renumbered.withInstruments(
                        kept.stream().map(song.instruments()::get).toList()),
                named.changes());
    }

    /** Returns the keys of the parameters that have been set, and that a voice of another type does not have. */
    public static List<String> lostBy(Patch patch, VoiceType type) {
        return patch.type().parameters().stream()
                .filter(parameter -> !type.parameters().contains(parameter))
                .filter(parameter -> !patch.get(parameter).equals(parameter.initial()))
                .map(Parameter::key)
                .toList();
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
