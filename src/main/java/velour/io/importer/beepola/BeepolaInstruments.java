package velour.io.importer.beepola;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import velour.io.importer.beepola.BeepolaFile.Phaser;
import velour.io.importer.common.TimedMacros;
import velour.song.Cell;
import velour.song.Instrument;
import velour.song.MacroType;
import velour.song.Notes;
import velour.song.Oscillator;
import velour.song.Oscillators;
import velour.song.Patch;
import velour.song.VoiceParameters;
import velour.song.VoiceType;

/** The instruments of a Beepola song, numbered as they are first asked for. */
final class BeepolaInstruments {
    /** The Hz in one step of a Phaser oscillator. */
    private static final double PHASER_STEP = 23_970.0 / 65_536;

    /** Velvet noise takes a Spectrum less time than a shift register does, which leaves it a higher sample rate. */
    private static final Patch NOISE = Patch.of(VoiceType.CTRN).with(VoiceParameters.PULSE_WIDTH, 150.0);

    private static final double PIN_MICROS = 300;
    private static final int LONGEST_SUSTAIN = 30;
    private static final int MOST_PHASERS = 100;

    /** Made last, since a Phaser's detune depends on all the notes that it plays. */
    private final Map<String, Function<String, Instrument>> makers = new LinkedHashMap<>();

    private final Map<Integer, IntSummaryStatistics> phaserNotes = new HashMap<>();
    private final BeepolaFile file;
    private final double tickRate;

    BeepolaInstruments(BeepolaFile file, double tickRate) {
        this.file = file;
        this.tickRate = tickRate;
    }

    List<Instrument> all() {
        List<Instrument> instruments = new ArrayList<>();
        makers.forEach((name, maker) -> instruments.add(maker.apply(name)));
        return instruments;
    }

    int square() {
        return number("Square", name -> Instrument.of(name, Patch.of(VoiceType.PULSE)));
    }

    int pin(int setting) {
        int sustain = Math.min(setting, LONGEST_SUSTAIN);
        Patch voice = Patch.of(VoiceType.PULSE).with(VoiceParameters.PIN_WIDTH, PIN_MICROS);
        return number(
                "Sustain " + sustain,
                name -> Instrument.of(name, voice)
                        .withMacro(
                                MacroType.VOLUME,
                                TimedMacros.ramp(Cell.MAX_VOLUME, 3, 0.16 * (1 + sustain), tickRate)));
    }

    int phaser(int setting, int note) {
        int index = setting < Math.min(MOST_PHASERS, file.phasers().size()) ? setting : 0;
        if (index != setting) {
            file.losses().add("Played %s with Phaser 0, for want of the instrument named.", "note");
        }
        IntSummaryStatistics notes = phaserNotes.computeIfAbsent(index, unused -> new IntSummaryStatistics());
        notes.accept(note);
        Phaser phaser =
                file.phasers().isEmpty() ? new Phaser(1, 0, 0) : file.phasers().get(index);
        return number("Phaser " + index, name -> Instrument.of(name, ring(phaser, notes.getAverage())));
    }

    /** Beepola detunes by a number of Hz and Velour by an interval, so they agree at one note. */
    private static Patch ring(Phaser phaser, double note) {
        if (phaser.multiple() == 0 && phaser.detune() == 0) { // equal squares leave only the gap between them
            double gap = Math.max(1, Math.min(phaser.phase(), 256 - phaser.phase())) / 256.0;
            return Patch.of(VoiceType.PULSE).with(VoiceParameters.DUTY, gap);
        }
        double octaves = Math.min(Oscillator.MAX_RATIO, Math.scalb(1.0, phaser.multiple()));
        double exact = octaves + (phaser.detune() * PHASER_STEP / Notes.frequency(note));
        double ratio = Math.max(Oscillator.MIN_RATIO, Math.min(Oscillator.MAX_RATIO, exact));
        double cents = 1200 * StrictMath.log(ratio / octaves) / StrictMath.log(2);
        boolean detuned = cents >= 0 && cents <= 100;
        Oscillator second = new Oscillator(detuned ? octaves : TimedMacros.tidy(ratio), 0.5);
        return Patch.of(VoiceType.RING)
                .with(VoiceParameters.OSCILLATORS, Oscillators.of(new Oscillator(1, 0.5), second))
                .with(VoiceParameters.DETUNE, detuned ? Math.rint(cents * 10) / 10 : 0);
    }

    /** Returns the cell for a drum, from 1. Drums silence the tones, so they are all brief. */
    Cell drum(BeepolaEngine engine, int drum) {
        if (engine == BeepolaEngine.SPECIAL_FX) {
            return drum == 4 ? tone(Notes.C4) : noise("Click", 0.02, 66 + (6 * Math.min(drum, 3)));
        }
        int kind = (drum - 1) % 9;
        return kind < 6 ? tone(38 + (4 * kind)) : noise("Noise drum", 0.035, 72 + (6 * (kind - 6)));
    }

    private Cell tone(int note) {
        int number = number(
                "Tone drum",
                name -> burst(name, Patch.of(VoiceType.PULSE), 0.04)
                        .withMacro(MacroType.ARPEGGIO, TimedMacros.ramp(0, -18, 0.04, tickRate)));
        return Cell.EMPTY.withNote(note).withInstrument(number);
    }

    private Cell noise(String title, double seconds, int note) {
        return Cell.EMPTY.withNote(note).withInstrument(number(title, name -> burst(name, NOISE, seconds)));
    }

    private Instrument burst(String name, Patch voice, double seconds) {
        return Instrument.of(name, voice)
                .withMacro(MacroType.VOLUME, TimedMacros.ramp(Cell.MAX_VOLUME, 0, seconds, tickRate));
    }

    private int number(String name, Function<String, Instrument> maker) {
        makers.putIfAbsent(name, maker);
        return List.copyOf(makers.keySet()).indexOf(name);
    }
}
