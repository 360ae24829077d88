package velour.engine;

import java.util.List;
import velour.song.Cell;
import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Instrument;
import velour.song.MacroType;
import velour.song.Notes;

/** One channel's memory: takes a cell each row, and gives a tone each tick. */
final class ChannelPlayer {
    private static final int NEVER = -1;
    private static final int OWN_TIMBRE = -1;

    private final Tone tone = new Tone();
    private final PitchEffects pitch = new PitchEffects();
    private final Lfo tremolo = new Lfo();
    private final MacroPlayer volumeMacro = new MacroPlayer(MacroType.VOLUME);
    private final MacroPlayer arpeggioMacro = new MacroPlayer(MacroType.ARPEGGIO);
    private final MacroPlayer pitchMacro = new MacroPlayer(MacroType.PITCH);
    private final MacroPlayer timbreMacro = new MacroPlayer(MacroType.TIMBRE);
    private final MacroPlayer[] macros = {volumeMacro, arpeggioMacro, pitchMacro, timbreMacro};

    /** The instrument of the next note; the sounding note's is in the tone. */
    private int instrument;

    private boolean playing;
    private boolean triggering;
    private boolean releasing;
    private boolean legato;
    private double volume = Cell.MAX_VOLUME;
    private double volumeSlide;
    private int timbre = OWN_TIMBRE;
    /** A timbre effect overrules the timbre macro for the rest of the note. */
    private boolean timbreForced;

    private Cell delayed = Cell.EMPTY;
    private int ticksToDelayed = NEVER;
    private int ticksToCut = NEVER;
    private int retrigger;
    private int ticksSinceCell;

    Tone tone() {
        return tone;
    }

    /** Takes a row's cell, now or after its delay. A late cell is dropped if a newer note comes first. */
    void startRow(Cell cell) {
        retrigger = 0;
        int delay = valueOf(cell, EffectType.DELAY);
        if (delay > 0) {
            if (ticksToDelayed == 0) {
                obey(delayed);
            }
            delayed = cell;
            ticksToDelayed = delay;
            return;
        }
        if (cell.note() != Notes.NONE) {
            ticksToDelayed = NEVER;
        } else if (ticksToDelayed == 0) {
            ticksToDelayed = NEVER;
            obey(delayed);
        }
        if (!cell.isEmpty()) {
            obey(cell);
        }
    }

    /** Sets the tone for one tick. */
    void tick(List<Instrument> instruments) {
        if (ticksToDelayed != NEVER && ticksToDelayed-- == 0) {
            obey(delayed);
        }
        if (retrigger > 0 && ticksSinceCell > 0 && ticksSinceCell % retrigger == 0 && playing) {
            trigger();
        }
        ticksSinceCell++;
        if (ticksToCut != NEVER && ticksToCut-- == 0) {
            playing = false;
        }
        tone.triggered = triggering;
        tone.level = 0;
        if (playing && tone.instrument < instruments.size()) {
            sound(instruments.get(tone.instrument));
        }
        triggering = false;
        releasing = false;
        volume = Math.max(0, Math.min(Cell.MAX_VOLUME, volume + volumeSlide));
    }

    /** Adds all that this tick's tone and later ones depend on. A new note resets what a cut one leaves out. */
    void describe(PlayStateHash state) {
        state.add(instrument)
                .add(tone.instrument)
                .add(playing)
                .add(legato)
                .add(volume)
                .add(volumeSlide);
        state.add(timbre).add(timbreForced).add(ticksToCut).add(retrigger).add(retrigger > 0 ? ticksSinceCell : 0);
        state.add(ticksToDelayed).add(ticksToDelayed == NEVER ? 0 : delayed.hashCode());
        state.add(tone.triggered).add(tone.level);
        pitch.describe(state, playing);
        tremolo.describe(state, playing);
        if (playing) {
            state.add(tone.pitch).add(tone.timbre);
            for (MacroPlayer macro : macros) {
                macro.describe(state);
            }
        }
    }

    private void sound(Instrument source) {
        if (releasing) {
            for (MacroPlayer macro : macros) {
                macro.release(source);
            }
        }
        double offset = arpeggioMacro.play(source, 0) + pitchMacro.play(source, 0) / 100.0;
        double now = PitchEffects.clamp(pitch.play() + offset);
        if (now != tone.pitch || tone.frequency == 0) {
            tone.pitch = now;
            tone.frequency = Notes.frequency(now);
        }
        double envelope = volumeMacro.play(source, Cell.MAX_VOLUME);
        tone.level = volume / Cell.MAX_VOLUME * (envelope / Cell.MAX_VOLUME) * (1 - tremolo.dip());
        tremolo.advance();
        int shaped = timbreMacro.play(source, timbre);
        int setting = timbreForced ? timbre : shaped;
        tone.patch = source.voice();
        tone.timbre = setting == OWN_TIMBRE ? tone.patch.timbre() : tone.patch.timbreAt(setting);
    }

    private void obey(Cell cell) {
        ticksSinceCell = 0;
        if (cell.instrument() != Cell.NONE) {
            instrument = cell.instrument();
        }
        if (cell.volume() != Cell.NONE) {
            volume = cell.volume();
        }
        // Glide and legato decide how the note starts; cut and timbre act on the note once it has.
        for (int i = 0; i < cell.effects().size(); i++) {
            obey(cell.effects().get(i));
        }
        start(cell.note());
        int cut = valueOf(cell, EffectType.CUT);
        ticksToCut = cut == NEVER ? ticksToCut : cut;
        int setting = valueOf(cell, EffectType.TIMBRE);
        if (setting != NEVER) {
            timbre = setting;
            timbreForced = true;
        }
    }

    private void obey(Effect effect) {
        EffectType type = effect.type();
        if (type == null) {
            return;
        }
        switch (type) {
            case TREMOLO -> tremolo.set(effect);
            case VOLUME_SLIDE -> volumeSlide = (effect.x() - effect.y()) / 4.0;
            case RETRIGGER -> retrigger = effect.value();
            case LEGATO -> legato = effect.value() != 0;
            default -> pitch.obey(type, effect);
        }
    }

    private void start(int note) {
        if (note == Notes.OFF) {
            playing = false;
        } else if (note == Notes.RELEASE) {
            releasing = true;
        } else if (note != Notes.NONE) {
            ticksToCut = NEVER;
            boolean continues = playing && instrument == tone.instrument;
            if (continues && pitch.glides()) {
                pitch.glideTo(note);
                return;
            }
            pitch.jumpTo(note);
            if (!(continues && legato)) {
                timbre = instrument == tone.instrument ? timbre : OWN_TIMBRE;
                timbreForced = false;
                tone.instrument = instrument;
                trigger();
            }
        }
    }

    private void trigger() {
        playing = true;
        triggering = true;
        releasing = false;
        pitch.restart();
        tremolo.restart();
        for (MacroPlayer macro : macros) {
            macro.restart();
        }
    }

    /** Returns the value of the last effect of a type in a cell, or NEVER. */
    private static int valueOf(Cell cell, EffectType type) {
        for (int i = cell.effects().size() - 1; i >= 0; i--) {
            if (cell.effects().get(i).type() == type) {
                return cell.effects().get(i).value();
            }
        }
        return NEVER;
    }
}
