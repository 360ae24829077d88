package velour.io.importer.module;

import java.util.ArrayList;
import java.util.List;
import velour.io.importer.module.Waveform.Partials;
import velour.io.importer.module.Waveform.Periodicity;

/**
 * What a sample was measured to be.
 *
 * @param kind a tone, a chord or a drum
 * @param frequency in cycles a frame: a tone's fundamental, a chord's lowest note, or a drum's centre
 * @param chord the semitones of a chord's notes above the lowest, from 0
 * @param duty of the pulse that is most like it
 */
record SampleAnalysis(SampleKind kind, double frequency, List<Integer> chord, double duty) {
    enum SampleKind {
        TONE,
        CHORD,
        /** A kick or a tom: a low thump that soon dies. */
        PITCHED_DRUM,
        NOISE
    }

    /** In Hz: the lowest tone, and the highest thump. */
    private static final double LOWEST_TONE = 20;

    private static final double HIGHEST_THUMP = 500;
    /** A drum loses this much of its level within this many seconds. */
    private static final double DRUM_DECAY = 0.25;

    private static final double DRUM_SECONDS = 0.4;
    private static final double CLEAR = 0.8;
    private static final int MOST_PARTIALS = 14;
    private static final int MOST_CHORD_NOTES = 4;

    /** Measures a sample that usually plays at so many frames a second. */
    static SampleAnalysis of(ModuleSample sample, double rate) {
        Waveform body = body(sample);
        Periodicity period = body.periodicity((int) Math.min(Waveform.WINDOW / 2.0, rate / LOWEST_TONE));
        int step = (int) Math.max(16, Math.min(Waveform.WINDOW, rate / 25));
        Waveform attack = new Waveform(sample.play(0, step));
        Waveform next = new Waveform(sample.play(step, 2 * step));
        Waveform late = new Waveform(sample.play((int) Math.min(1 << 24, DRUM_SECONDS * rate), 2 * step));
        boolean dies = late.rms() < DRUM_DECAY * Math.max(attack.rms(), next.rms());
        double centre = new Waveform(sample.play(0, Math.min(sample.firstPass(), 3 * step))).crossingRate();
        SampleKind drum = centre * rate < HIGHEST_THUMP ? SampleKind.PITCHED_DRUM : SampleKind.NOISE;
        boolean click = !sample.loops() && sample.length() < step;
        if (click || (dies && drum == SampleKind.PITCHED_DRUM && falls(sample, step))) {
            return new SampleAnalysis(drum, centre, List.of(), 0.5);
        }
        Partials partials = body.partials();
        if (partials.share() > 0.6 && !partials.frequencies().isEmpty()) {
            // A chord repeats too, but at a fundamental far under its notes.
            double lowest = partials.frequencies().get(0);
            List<Integer> chord = chord(partials.frequencies());
            boolean farUnder = period.clarity() >= CLEAR && lowest > 2.7 * period.frequency();
            boolean unclear = period.clarity() < CLEAR && partials.frequencies().size() <= MOST_PARTIALS;
            if ((farUnder && chord.size() >= 2) || (unclear && chord.size() >= (dies ? 3 : 2))) {
                return new SampleAnalysis(SampleKind.CHORD, lowest, chord, 0.5);
            }
            // Thin pulses that fall between frames also repeat exactly only after several periods.
            if (farUnder
                    || (chord.size() == 1
                            && Math.abs(lowest / period.frequency() - 2) < 0.02
                            && partials.frequencies().size() > 2)) {
                return new SampleAnalysis(SampleKind.TONE, lowest, List.of(), body.duty());
            }
            if (unclear && !dies) {
                return new SampleAnalysis(SampleKind.TONE, lowest, List.of(), 0.5);
            }
        }
        if (period.clarity() >= (dies ? CLEAR : 0.6)) {
            return new SampleAnalysis(SampleKind.TONE, period.frequency(), List.of(), body.duty());
        }
        return new SampleAnalysis(dies ? drum : SampleKind.NOISE, centre, List.of(), 0.5);
    }

    /** Returns the part that has the sample's pitch: its loop if that is heard, or else what follows its attack. */
    private static Waveform body(ModuleSample sample) {
        int skipped = Math.min(sample.firstPass() / 10, Waveform.WINDOW / 4);
        Waveform start = new Waveform(sample.play(skipped, Math.min(Waveform.WINDOW, sample.firstPass() - skipped)));
        Waveform loop = new Waveform(sample.play(sample.loop.start(), Waveform.WINDOW));
        return sample.loops() && loop.rms() > start.rms() / 8 ? loop : start;
    }

    /** Tells whether the pitch drops from the first moment to the next, as a drum's skin does and a string's does not. */
    private static boolean falls(ModuleSample sample, int step) {
        if (sample.firstPass() < 2 * step) {
            return true; // too short for a low note to be heard
        }
        int length = Math.min(2 * step, sample.firstPass() - step);
        Periodicity later = new Waveform(sample.play(step, length)).periodicity(step);
        Periodicity whole = new Waveform(sample.play(0, step + length)).periodicity(step);
        return whole.clarity() < CLEAR && new Waveform(sample.play(0, step)).crossingRate() > 1.2 * later.frequency();
    }

    /** Returns the notes, folded into an octave, of the partials that are in tune and are no harmonics of lower ones. */
    private static List<Integer> chord(List<Double> partials) {
        List<Double> notes = new ArrayList<>();
        List<Integer> intervals = new ArrayList<>();
        for (double partial : partials) {
            double semitones = semitones(partial / partials.get(0));
            boolean harmonic = notes.stream()
                    .anyMatch(note -> Math.abs(semitones(partial / note / Math.rint(partial / note))) < 0.4);
            if (!harmonic && semitones < 24 && Math.abs(semitones - Math.rint(semitones)) < 0.3) {
                notes.add(partial);
                intervals.add((int) Math.round(semitones) % 12);
            }
        }
        return intervals.stream().distinct().limit(MOST_CHORD_NOTES).sorted().toList();
    }

    static double semitones(double ratio) {
        return 12 * StrictMath.log(ratio) / StrictMath.log(2);
    }
}
