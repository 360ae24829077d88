package velour.song;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What one channel is told on one row.
 *
 * @param note a note number, or one of the marks in {@link Notes}
 * @param instrument 0 to 255, or {@link #NONE}
 * @param volume 0 to 15, or {@link #NONE}
 * @param effects up to four columns; empty ones at the end are dropped
 */
public record Cell(int note, int instrument, int volume, List<Effect> effects) {
    /** An empty instrument or volume. */
    public static final int NONE = -1;
    /** Full volume. */
    public static final int MAX_VOLUME = 15;
    /** The most effect columns. */
    public static final int MAX_EFFECTS = 4;
    /** The cell that says nothing. */
    public static final Cell EMPTY = new Cell(Notes.NONE, NONE, NONE, List.of());

    public Cell {
        TextFormat.checkRange("the note", note, Notes.RELEASE, Notes.HIGHEST);
        TextFormat.checkRange("the instrument", instrument, NONE, Song.MAX_INSTRUMENTS - 1);
        TextFormat.checkRange("the volume", volume, NONE, MAX_VOLUME);
        int used = effects.size();
        while (used > 0 && effects.get(used - 1).type() == null) {
            used--;
        }
        TextFormat.checkRange("the number of effects", used, 0, MAX_EFFECTS);
        effects = List.copyOf(effects.subList(0, used));
    }

    /** Reads a cell such as {@code "A-4 00 F 0037"}. Fields may be left off the end. */
    public static Cell parse(String text) {
        return CellText.parse(text);
    }

    /** Tells whether every field is empty. */
    public boolean isEmpty() {
        return note == Notes.NONE && instrument == NONE && volume == NONE && effects.isEmpty();
    }

    /** Returns an effect column, which is empty past the last one used. */
    public Effect effect(int column) {
        return column < effects.size() ? effects.get(column) : Effect.NONE;
    }

    public Cell withNote(int note) {
        return new Cell(note, instrument, volume, effects);
    }

    public Cell withInstrument(int instrument) {
        return new Cell(note, instrument, volume, effects);
    }

    public Cell withVolume(int volume) {
        return new Cell(note, instrument, volume, effects);
    }

    public Cell withEffect(int column, Effect effect) {
        return new Cell(note, instrument, volume, Lists.padAndSet(effects, column, effect, Effect.NONE));
    }

    /** Returns the cell with each effect column changed, up to the last one used. */
    public Cell mapEffects(UnaryOperator<Effect> change) {
        return effects.isEmpty()
                ? this
                : new Cell(
                        note, instrument, volume, effects.stream().map(change).toList());
    }

    /** Returns the cell as a pattern writes it, with at least so many effect columns. */
    public String format(int effectColumns) {
        return CellText.format(this, effectColumns);
    }

    @Override
    public String toString() {
        return format(1);
    }
}
