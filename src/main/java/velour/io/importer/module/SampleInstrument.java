package velour.io.importer.module;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import velour.io.importer.common.TimedMacros;
import velour.io.importer.module.SampleAnalysis.SampleKind;
import velour.song.Instrument;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.Notes;
import velour.song.Patch;
import velour.song.VoiceParameters;
import velour.song.VoiceType;

/** The instrument that stands for one of a module's samples. */
final class SampleInstrument {
    /** In Hz: the notes that make velvet noise sound like drums, from a snare to a hi-hat. */
    private static final double DARKEST_NOISE = 1000;

    private static final double BRIGHTEST_NOISE = 5000;
    /** A noise's pulses, in µs, are this long over its note in Hz, so that dark and bright ones are about as loud. */
    private static final double NOISE_WIDTH = 110_000;
    /** In cents: a tone that is off by less is left in tune. */
    private static final int IN_TUNE = 5;

    private static final double THINNEST_DUTY = 0.06;
    /** In semitones: how far a drum falls in a tick, and in all. */
    private static final int STEEPEST_FALL = 7;

    private static final int DEEPEST_FALL = 18;

    private final int number;
    private final SampleKind kind;
    private final Instrument instrument;
    private final int transposition;
    private final double peak;
    private final boolean outlastsMacro;

    SampleInstrument(int number, PlayedSample played, SampleUse use, double middleRate, double tickRate) {
        this.number = number;
        ModuleSample sample = played.sample();
        double rate = middleRate * Notes.ratio(use.usualNote() + sample.tuning - ModuleCell.MIDDLE_C);
        SampleAnalysis analysis = SampleAnalysis.of(sample, rate);
        kind = analysis.kind();
        double hertz = analysis.frequency() * rate;
        hertz = kind == SampleKind.NOISE ? Math.max(DARKEST_NOISE, Math.min(BRIGHTEST_NOISE, hertz)) : hertz;
        double offset = Notes.A4 + SampleAnalysis.semitones(hertz / Notes.frequency(Notes.A4)) - use.usualNote();
        transposition = (int) Math.round(offset);
        SampleEnvelope envelope =
                new SampleEnvelope(played, rate / tickRate, (int) Math.max(1, Math.round(1 / analysis.frequency())));
        peak = envelope.peak();
        Macro volume = envelope.macro(use.usualHold());
        outlastsMacro = !sample.loops() && sample.length() / rate * tickRate > Macro.MAX_LENGTH / 2.0;
        Patch voice = kind == SampleKind.NOISE
                ? Patch.of(VoiceType.COVN).with(VoiceParameters.PULSE_WIDTH, NOISE_WIDTH / hertz)
                : Patch.of(VoiceType.PULSE).with(VoiceParameters.DUTY, Math.max(THINNEST_DUTY, analysis.duty()));
        Instrument plain = Instrument.of(played.name(), voice).withMacro(MacroType.VOLUME, volume);
        instrument = switch (kind) {
            case NOISE -> plain;
            case PITCHED_DRUM -> plain.withMacro(MacroType.ARPEGGIO, fall(sample, analysis, rate / tickRate));
            case TONE, CHORD ->
                plain.withMacro(MacroType.ARPEGGIO, new Macro(analysis.chord(), 0, Macro.NO_MARK))
                        .withMacro(MacroType.PITCH, tuning(played.instrument(), 100 * (offset - transposition)));
        };
    }

    int number() {
        return number;
    }

    SampleKind kind() {
        return kind;
    }

    /** Returns the semitones from a module's note to the song's note that sounds as it does. */
    int transposition() {
        return transposition;
    }

    /** Returns the sample's highest RMS level. */
    double peak() {
        return peak;
    }

    /** Tells whether the sample may be too long for its macro to end it. */
    boolean outlastsMacro() {
        return outlastsMacro;
    }

    /** Returns the instrument with pulses from 0 to 1 of their full width, beside the loudest sample's level. */
    Instrument atWidth(double width, double loudest) {
        // Drums are brief, so they give up less than the tones do.
        double share = Math.sqrt(loudest == 0 ? 1 : peak / loudest)
                * (kind == SampleKind.TONE || kind == SampleKind.CHORD ? width : Math.sqrt(width));
        Patch voice = instrument.voice();
        return instrument.withVoice(
                kind == SampleKind.NOISE
                        ? voice.with(
                                VoiceParameters.PULSE_WIDTH, Math.ceil(share * voice.get(VoiceParameters.PULSE_WIDTH)))
                        : voice.with(
                                VoiceParameters.DUTY,
                                Math.max(0.005, TimedMacros.tidy(share * voice.get(VoiceParameters.DUTY)))));
    }

    /** Follows a drum's pitch down. It never rises, as the tail of a drum is too faint to measure. */
    private static Macro fall(ModuleSample sample, SampleAnalysis analysis, double framesATick) {
        int window = (int) Math.min(Waveform.WINDOW, Math.max(framesATick, 2 / analysis.frequency()));
        List<Integer> steps = new ArrayList<>();
        for (int tick = 0, step = STEEPEST_FALL;
                tick == 0 || (tick < 16 && tick * framesATick + window <= sample.firstPass());
                tick++) {
            double now = new Waveform(sample.play((int) (tick * framesATick), window)).crossingRate();
            step = (int) Math.max(
                    Math.max(-DEEPEST_FALL, step - STEEPEST_FALL),
                    Math.min(step, Math.round(SampleAnalysis.semitones(now / analysis.frequency()))));
            steps.add(step);
        }
        return new Macro(steps, Macro.NO_MARK, Macro.NO_MARK);
    }

    /** Returns the cents by which a tone is off its note, with the instrument's own vibrato. */
    private static Macro tuning(ModuleInstrument source, double cents) {
        if (source.vibratoDepth() == 0 || source.vibratoRate() == 0) {
            return Math.abs(cents) < IN_TUNE
                    ? Macro.NONE
                    : new Macro(List.of((int) Math.round(cents)), Macro.NO_MARK, Macro.NO_MARK);
        }
        int ticks = (int) Math.max(2, Math.round(1 / source.vibratoRate()));
        List<Integer> values = IntStream.range(0, ticks)
                .mapToObj(tick -> (int)
                        Math.round(cents + 100 * source.vibratoDepth() * StrictMath.sin(2 * Math.PI * tick / ticks)))
                .toList();
        return new Macro(values, 0, Macro.NO_MARK);
    }
}
