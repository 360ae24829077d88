package velour.edit;

import java.util.Locale;
import java.util.Optional;
import velour.song.Cell;
import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Instrument;
import velour.song.Notes;
import velour.song.Song;
import velour.song.TextFormat;
import velour.song.VoiceType;

/** Says what the field under the caret means. */
public final class CellHelp {
    private CellHelp() {}

    public static String describe(Song song, Caret caret) {
        Cell cell = caret.cell(song);
        return switch (caret.field()) {
            case CellFields.NOTE -> note(song, caret);
            case CellFields.INSTRUMENT ->
                cell.instrument() == Cell.NONE
                        ? "Instrument: two hex digits; the channel keeps its last one"
                        : "Instrument " + TextFormat.hex(cell.instrument()) + ": "
                                + instrument(song, cell.instrument());
            case CellFields.VOLUME ->
                cell.volume() == Cell.NONE
                        ? "Volume: 0 to F; the channel keeps its last one"
                        : "Volume " + cell.volume() + " of 15"
                                + velvet(song, caret).map(text -> ": " + text).orElse("");
            default -> effect(cell.effect(caret.field() - CellFields.FIRST_EFFECT));
        };
    }

    private static String note(Song song, Caret caret) {
        int note = caret.cell(song).note();
        return switch (note) {
            case Notes.NONE -> "Note: piano keys type a note, 1 cuts it, = releases it";
            case Notes.OFF -> "OFF cuts the note";
            case Notes.RELEASE -> "=== releases the note's macros, which then play their tails";
            default ->
                Notes.name(note) + ": "
                        + velvet(song, caret)
                                .orElseGet(() -> String.format(Locale.ROOT, "%.1f Hz", Notes.frequency(note)));
        };
    }

    private static String instrument(Song song, int number) {
        if (number >= song.instruments().size()) {
            return "there is none, so its notes are silent";
        }
        Instrument instrument = song.instruments().get(number);
        return instrument.name() + " (" + TextFormat.of(instrument.voice().type()) + ")";
    }

    private static String effect(Effect effect) {
        EffectType type = effect.type();
        return type == null
                ? "Effect: two hex digits pick it, two give its value; Help lists them all"
                : type.form() + " " + type.title() + ": " + type.help();
    }

    /** Turns a velvet note into pulses a second and a cutoff, before macros and effects. */
    private static Optional<String> velvet(Song song, Caret caret) {
        int note = caret.latest(song, Cell::note, Notes.NONE);
        int number = caret.latest(song, Cell::instrument, 0);
        if (!Notes.isPitched(note) || number >= song.instruments().size()) {
            return Optional.empty();
        }
        VoiceType type = song.instruments().get(number).voice().type();
        double level = (double) caret.latest(song, Cell::volume, Cell.MAX_VOLUME) / Cell.MAX_VOLUME;
        double density = Math.min(2 * Notes.frequency(note), song.timing().bitRate() / 2.0) * level * level;
        String spectrum = type == VoiceType.CTRN ? "white at any density" : "cutoff " + Math.round(density / 2) + " Hz";
        return type.isVelvet() ? Optional.of(Math.round(density) + " pulses a second, " + spectrum) : Optional.empty();
    }
}
