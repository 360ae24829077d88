package velour.edit;

import velour.song.Cell;
import velour.song.Notes;
import velour.song.Song;

/**
 * The parts of a cell. A selection is made of fields: note, instrument, volume, then each effect. The cursor stops at
 * columns: the note, then each hex digit.
 */
public final class CellFields {
    public static final int NOTE = 0;
    public static final int INSTRUMENT = 1;
    public static final int VOLUME = 2;
    public static final int FIRST_EFFECT = 3;
    public static final int PER_CELL = FIRST_EFFECT + Cell.MAX_EFFECTS;

    private static final int[] FIRST_COLUMN = {0, 1, 3, 4, 8, 12, 16, 20};

    private CellFields() {}

    /** Returns a field's first column; for {@link #PER_CELL}, one past the last. */
    public static int firstColumn(int field) {
        return FIRST_COLUMN[field];
    }

    public static int ofColumn(int column) {
        int field = 0;
        while (FIRST_COLUMN[field + 1] <= column) {
            field++;
        }
        return field;
    }

    /** Returns how many fields a channel shows at a position: all that it asks for, and all that are in use. */
    public static int shown(Song song, int position, int channel) {
        return FIRST_EFFECT
                + Math.max(
                        song.channels().get(channel).effectColumns(),
                        song.patternAt(position).effectColumns(channel));
    }

    public static boolean isEmpty(Cell cell, int field) {
        return switch (field) {
            case NOTE -> cell.note() == Notes.NONE;
            case INSTRUMENT -> cell.instrument() == Cell.NONE;
            case VOLUME -> cell.volume() == Cell.NONE;
            default -> cell.effect(field - FIRST_EFFECT).type() == null;
        };
    }

    /** Returns {@code target} with one field taken from {@code source}. */
    static Cell copy(Cell source, Cell target, int field) {
        return switch (field) {
            case NOTE -> target.withNote(source.note());
            case INSTRUMENT -> target.withInstrument(source.instrument());
            case VOLUME -> target.withVolume(source.volume());
            default -> target.withEffect(field - FIRST_EFFECT, source.effect(field - FIRST_EFFECT));
        };
    }
}
