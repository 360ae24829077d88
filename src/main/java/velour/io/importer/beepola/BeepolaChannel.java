package velour.io.importer.beepola;

import velour.io.importer.beepola.BeepolaFile.BeepolaPattern;
import velour.io.importer.beepola.BeepolaFile.Column;
import velour.io.importer.common.ImportLosses;
import velour.song.Cell;
import velour.song.Effect;
import velour.song.EffectType;
import velour.song.MacroType;
import velour.song.Notes;

/** Turns one tone channel's bytes into cells, remembering what its engine carries from row to row. */
final class BeepolaChannel {
    static final int LAST_NOTE_CODE = 106;

    private static final int REST = 0x82;
    private static final int SQUARE_SKEW = 1;
    private static final int THINNEST_SKEW = 8;
    private static final int USUAL_SUSTAIN = 2;

    private final BeepolaEngine engine;
    private final BeepolaInstruments instruments;
    private final ImportLosses losses;
    private final int channel;
    private final boolean phaser;
    /** The Phaser instrument, or the sustain. */
    private int setting;

    private int skew = SQUARE_SKEW;
    private boolean legato;
    private boolean sounding;

    BeepolaChannel(BeepolaEngine engine, BeepolaInstruments instruments, ImportLosses losses, int channel) {
        this.engine = engine;
        this.instruments = instruments;
        this.losses = losses;
        this.channel = channel;
        this.phaser = engine == BeepolaEngine.PHASER && channel == 1;
        this.setting = phaser ? 0 : USUAL_SUSTAIN;
    }

    String name() {
        return engine == BeepolaEngine.PHASER && channel < 2 ? (phaser ? "Phaser" : "Square") : "Tone " + (channel + 1);
    }

    /** Returns a row's cell. A pattern can follow any other, so its first row says all that the channel needs. */
    Cell cell(BeepolaPattern source, int row, boolean skewed) {
        int extra = Column.at(source.extras(), channel, row, BeepolaFile.EMPTY);
        if (extra != BeepolaFile.EMPTY && (phaser || engine == BeepolaEngine.SPECIAL_FX)) {
            setting = extra;
        } else if (extra != BeepolaFile.EMPTY && engine != BeepolaEngine.PHASER) {
            losses.add("Dropped %s in the extra columns.", "value");
        }
        if (Column.at(source.detunes(), channel, row, 0) % BeepolaFile.EMPTY != 0) {
            losses.add("Dropped %s.", "detune value");
        }
        if (row == 0) {
            sounding = true;
            legato = false;
        }
        Cell cell = note(Column.at(source.notes(), channel, row, BeepolaFile.EMPTY), row);
        if (phaser && Notes.isPitched(cell.note())) {
            // The oscillators run on from note to note, unless the first extra column resets them.
            boolean runsOn = Column.at(source.extras(), 0, row, BeepolaFile.EMPTY) == BeepolaFile.EMPTY;
            cell = runsOn && legato ? cell : cell.withEffect(0, new Effect(EffectType.LEGATO, runsOn ? 1 : 0));
            legato = runsOn;
        }
        return skewed ? withSkew(cell, Column.at(source.skews(), channel, row, 0), row) : cell;
    }

    private Cell note(int code, int row) {
        if (code <= engine.highestNoteCode()) {
            int note = (code <= 100 ? code + 30 : code - 77) - 12 + engine.transpose();
            for (; note > Notes.HIGHEST; note -= 12) {
                losses.add("Moved %s down an octave, into range.", "note");
            }
            sounding = true;
            return Cell.EMPTY.withNote(note).withInstrument(instrument(note));
        }
        if (code <= LAST_NOTE_CODE) {
            losses.add("Made rests of %s that this engine cannot play.", "note");
        } else if (code != REST && code != BeepolaFile.EMPTY) {
            losses.add("Dropped %s of unknown meaning.", "note code");
        }
        boolean held = engine.holdsNotes() && (row > 0 || engine.holdsOverPatterns());
        boolean stops = code == REST || (sounding && !held);
        sounding &= !stops;
        return stops ? Cell.EMPTY.withNote(Notes.OFF) : Cell.EMPTY;
    }

    private int instrument(int note) {
        if (phaser) {
            return instruments.phaser(setting, note);
        }
        if (engine == BeepolaEngine.SPECIAL_FX) {
            return instruments.pin(setting);
        }
        return instruments.square();
    }

    private Cell withSkew(Cell cell, int code, int row) {
        boolean given = code >= SQUARE_SKEW && code <= THINNEST_SKEW;
        int next = given ? code : row == 0 ? SQUARE_SKEW : skew;
        if (next == skew && row > 0) {
            return cell;
        }
        skew = next;
        // Tritone's duty is (skew + 7) / 16. Its mirror image sounds the same and leaves room for other channels.
        int timbre = (int) Math.round((9 - skew) / 16.0 * MacroType.TIMBRE.max());
        return cell.withEffect(cell.effects().size(), new Effect(EffectType.TIMBRE, timbre));
    }
}
