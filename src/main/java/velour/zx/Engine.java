package velour.zx;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import velour.zx.z80.Code;

/** The code of one song's engine, and its timing. */
final class Engine {
    /** About 2.3 ms. Channels take their settings a burst apart, and ticks start on bursts. */
    private static final int LONGEST_BURST = 8000;

    /** With shorter bursts, jobs would take so much of the time that merging ticks does less harm. */
    private static final int SHORTEST_BURST = 2048;

    /** The time lost to new notes is rounded to this share, so that few edits change the sample rate. */
    private static final double DRAG_STEP = 0.002;

    /** Jobs are split if they could keep two writes further apart than this. It leaves room for the ULA's delay. */
    private static final int LONGEST_PAUSE = 990;

    final Code code = new Code();
    final int tStatesPerSample;
    final Pace pace;

    private final Ula ula;
    private final Jobs.Times jobs;

    Engine(Survey survey, Ula ula, long seed) {
        this.ula = ula;
        List<Part> parts = survey.parts();
        SampleLoop loop = new SampleLoop(code, parts);
        writeStart(loop, parts);
        tStatesPerSample = loop.write(ula);
        boolean split = tStatesPerSample + longestJob(loop, parts) + Jobs.WORST_EXTRA > LONGEST_PAUSE;
        jobs = new Jobs(code, loop, parts, split).write();
        Entry.writeEnd(code);

        double drag = drag(survey);
        // A little under what fits, to leave room for the ULA's delays.
        double fits =
                0.98 * (1 - drag) * ula.clock / survey.tickRate() / jobs.rest().size();
        int burst = Math.max(fewestSamples(), (int) (Math.min(LONGEST_BURST, fits) - jobs.mean()) / tStatesPerSample);
        int lag = split ? 1 : 0;
        pace = new Pace((int) Math.round(rate(burst) * (1 - drag)), burst, lag, survey.channelMask(), seed);
        code.constant(Code.label("", "burst"), burst - lag + 1);
    }

    private int fewestSamples() {
        return Math.max(2, SHORTEST_BURST / tStatesPerSample); // a split job takes two
    }

    /** Writes the jobs on scrap, unsplit, to time them. */
    private static int longestJob(SampleLoop loop, List<Part> parts) {
        Code scrap = new Code();
        scrap.add("", "@count:");
        return Collections.max(new Jobs(scrap, loop, parts, false).write().rest());
    }

    /** Returns the share of the time that goes on starting notes. */
    private double drag(Survey survey) {
        double shortestBurst = fewestSamples() * tStatesPerSample + jobs.mean();
        double mostNotes =
                ula.clock / shortestBurst * survey.parts().size() / jobs.rest().size();
        double share = Math.min(mostNotes, survey.notesPerSecond()) * Jobs.NOTE_T_STATES / ula.clock;
        return Math.rint(share / DRAG_STEP) * DRAG_STEP;
    }

    private double rate(int burst) {
        int[] gaps = new int[jobs.rest().size() * burst];
        Arrays.fill(gaps, tStatesPerSample);
        for (int job = 0; job < jobs.rest().size(); job++) {
            gaps[job * burst] += jobs.lead();
            gaps[job * burst + 1] += jobs.rest().get(job);
        }
        return (double) ula.clock * gaps.length / ula.cycleTime(gaps);
    }

    /** Sets all that the code rewrites, so that it can be called again. */
    private void writeStart(SampleLoop loop, List<Part> parts) {
        Entry.writeStart(code);
        code.add("", "xor a : ld (@keys_up),a : ld (@tempo_leftover),a");
        writeRewind(Jobs.TEMPO);
        for (Part part : parts) {
            writeRewind(part.scope());
            if (part.isPlain()) {
                code.add(part.scope(), "xor a : ld (@duty),a");
            } else {
                code.add(part.scope(Kernel.SILENT), "ld bc,@run : ld (" + loop.kernelJump(part) + "),bc");

                code.add(part.scope(), part.isRandom() ? loop.startNoise() : "");
            }
        }
        code.add("", "jp @tempo_job");
    }

    private void writeRewind(String scope) {
        code.add(scope, "ld a,1 : ld (@span_ticks),a : ld (@spans),a : ld bc,@score : ld (@passage),bc");
    }
}
