package velour.edit;

import java.util.HexFormat;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import velour.song.Cell;
import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Notes;
import velour.song.Song;

/** What a found cell becomes. An empty field leaves that part of the cell as it is, and dots clear it. */
public final class CellReplacement {
    private static final String OFFSET = "[-+]\\d{1,3}";

    private final IntUnaryOperator note;
    private final IntUnaryOperator instrument;
    private final IntUnaryOperator volume;
    private final @Nullable UnaryOperator<Effect> effect;

    /** Reads what the user typed for each field; an IllegalArgumentException says what is allowed. */
    public CellReplacement(String note, String instrument, String volume, String effect) {
        if (Stream.of(note, instrument, volume, effect).allMatch(String::isBlank)) {
            throw new IllegalArgumentException("type what to replace it with; dots clear a field");
        }
        this.note = noteChange(note.strip());
        this.instrument = constant(instrument.strip(), FieldText::instrument);
        this.volume = volumeChange(volume.strip());
        this.effect = effect.isBlank() ? null : effectChange(effect.strip());
    }

    /** Changes every cell of a region that a query finds. */
    public Song applyTo(Song song, PatternRegion region, CellQuery query) {
        return region.change(song, at -> query.matches(at.cell()) ? apply(at.cell(), query) : at.cell());
    }

    private Cell apply(Cell cell, CellQuery query) {
        Cell changed = cell.withNote(note.applyAsInt(cell.note()))
                .withInstrument(instrument.applyAsInt(cell.instrument()))
                .withVolume(volume.applyAsInt(cell.volume()));
        UnaryOperator<Effect> change = effect;
        if (change == null) {
            return changed;
        }
        // With no effect to look for, dots clear them all, and an effect replaces one of its own type or is added.
        EffectType type = change.apply(Effect.NONE).type();
        Predicate<Effect> replaced = query.effectTest().orElse(old -> type == null || old.type() == type);
        if (type == null || cell.effects().stream().anyMatch(replaced)) {
            return changed.mapEffects(old -> replaced.test(old) ? change.apply(old) : old);
        }
        int free = IntStream.range(0, Cell.MAX_EFFECTS)
                .filter(column -> cell.effect(column).type() == null)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("all four effect columns are in use"));
        return changed.withEffect(free, change.apply(Effect.NONE));
    }

    private static IntUnaryOperator noteChange(String text) {
        OptionalInt semitone = FieldText.semitone(text);
        if (semitone.isPresent()) {
            return old -> Notes.isPitched(old) ? old - old % 12 + semitone.getAsInt() : old;
        }
        return text.matches(OFFSET)
                ? old -> NoteEdits.transposed(old, Integer.parseInt(text))
                : constant(text, Notes::parse);
    }

    private static IntUnaryOperator volumeChange(String text) {
        return text.matches(OFFSET)
                ? old -> old == Cell.NONE ? old : Math.max(0, Math.min(Cell.MAX_VOLUME, old + Integer.parseInt(text)))
                : constant(text, FieldText::volume);
    }

    private static IntUnaryOperator constant(String text, ToIntFunction<String> parse) {
        if (text.isEmpty()) {
            return old -> old;
        }
        int value = parse.applyAsInt(text);
        return old -> value;
    }

    private static UnaryOperator<Effect> effectChange(String text) {
        if (FieldText.isDots(text)) {
            return old -> Effect.NONE;
        }
        String form = FieldText.effect(text);
        return old -> {
            int digits = HexFormat.fromHexDigits(FieldText.fill(form, old));
            return old.type() == null && form.startsWith("XX")
                    ? old
                    : new Effect(EffectType.of(digits >> 8).orElseThrow(), digits & 0xFF);
        };
    }
}
