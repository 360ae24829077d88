package velour.edit;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import velour.song.Cell;
import velour.song.Effect;
import velour.song.Notes;
import velour.song.Song;

/** Which cells a search finds: those that match in all four fields. An empty field matches anything. */
public final class CellQuery {
    /** Matches a field that is not empty. */
    private static final String ANY = "*";

    private final IntPredicate note;
    private final IntPredicate instrument;
    private final IntPredicate volume;
    private final @Nullable Predicate<Effect> effect;
    private final int firstField;

    /** Reads what the user typed for each field; an IllegalArgumentException says what is allowed. */
    public CellQuery(String note, String instrument, String volume, String effect) {
        this.note = noteTest(note.strip());
        this.instrument = numberTest(instrument.strip(), FieldText::instrument);
        this.volume = numberTest(volume.strip(), FieldText::volume);
        this.effect = effect.isBlank() ? null : effectTest(effect.strip());
        this.firstField = Stream.of(note, instrument, volume, effect)
                .map(String::isBlank)
                .toList()
                .indexOf(false);
        if (firstField < 0) {
            throw new IllegalArgumentException("type a note, an instrument, a volume or an effect to find");
        }
    }

    public boolean matches(Cell cell) {
        return note.test(cell.note())
                && instrument.test(cell.instrument())
                && volume.test(cell.volume())
                && (effect == null
                        || (cell.effects().isEmpty()
                                ? effect.test(Effect.NONE)
                                : cell.effects().stream().anyMatch(effect)));
    }

    /** Returns the test for the effects that it looks for, if it looks for any. */
    Optional<Predicate<Effect>> effectTest() {
        return Optional.ofNullable(effect);
    }

    /**
     * Returns the next match along the order, going round the end of the song.
     *
     * @param direction 1 for forwards, -1 for backwards
     */
    public Optional<Caret> next(Song song, PatternRegion region, Caret from, int direction) {
        int channels = song.channels().size();
        int rows = song.order().patterns().stream()
                .mapToInt(number -> song.patterns().get(number).length())
                .sum();
        Caret at = from;
        for (int step = 0; step < rows * channels; step++) {
            int channel = at.channel() + direction;
            at = (channel >= 0 && channel < channels ? at : at.down(song, direction))
                    .atColumn(Math.floorMod(channel, channels), 0);
            if (region.contains(song, at) && matches(at.cell(song))) {
                return Optional.of(at.atColumn(at.channel(), CellFields.firstColumn(fieldOf(at.cell(song)))));
            }
        }
        return Optional.empty();
    }

    private int fieldOf(Cell cell) {
        return firstField < CellFields.FIRST_EFFECT || effect == null
                ? firstField
                : firstField
                        + Math.max(
                                0,
                                cell.effects().stream()
                                        .map(effect::test)
                                        .toList()
                                        .indexOf(true));
    }

    private static IntPredicate noteTest(String text) {
        OptionalInt semitone = FieldText.semitone(text);
        if (semitone.isPresent()) {
            return note -> Notes.isPitched(note) && note % 12 == semitone.getAsInt();
        }
        return text.equals(ANY) ? Notes::isPitched : numberTest(text, Notes::parse);
    }

    private static IntPredicate numberTest(String text, ToIntFunction<String> parse) {
        if (text.isEmpty() || text.equals(ANY)) {
            return value -> text.isEmpty() || value != Cell.NONE;
        }
        int wanted = parse.applyAsInt(text);
        return value -> value == wanted;
    }

    private static Predicate<Effect> effectTest(String text) {
        if (text.equals(ANY) || FieldText.isDots(text)) {
            return effect -> (effect.type() != null) == text.equals(ANY);
        }
        String form = FieldText.effect(text);
        return effect -> effect.type() != null && FieldText.fill(form, effect).equals(effect.toString());
    }
}
