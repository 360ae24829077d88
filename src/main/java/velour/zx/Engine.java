package velour.zx;

import java.util.Arrays;
import java.util.List;
import velour.zx.z80.Code;

/** The code of one song's engine, and its timing. */
final class Engine {
    /** About 2.3 ms. Channels take their settings a burst apart, and ticks start on bursts. */
    private static final int LONGEST_BURST = 8000;

    /** With fewer samples a burst, jobs would take so much of the time that merging ticks does less harm. */
    private static final int FEWEST_SAMPLES = 8;

    /** The time lost to new notes is rounded to this share, so that few edits change the sample rate. */
    private static final double DRAG_STEP = 0.002;

    final Code code = new Code();
    final int tStatesPerSample;
    final Pace pace;

    private final Ula ula;
    private final int[] jobTimes;
    private final double drag;

    Engine(Survey survey, Ula ula, long seed) {
        this.ula = ula;
        SampleLoop loop = new SampleLoop(code, survey.parts());
        writeStart(loop, survey.parts());
        tStatesPerSample = loop.write(ula);
        jobTimes = new Jobs(code, loop, survey.parts()).write();
        Entry.writeEnd(code);
        drag = Math.rint(survey.notesPerSecond() * Jobs.SPAN_T_STATES / ula.clock / DRAG_STEP) * DRAG_STEP;
        // A little under what fits, to leave room for the ULA's delays.
        double burstTime = Math.min(LONGEST_BURST, 0.98 * (1 - drag) * ula.clock / survey.tickRate() / jobTimes.length);
        int burst = Math.max(FEWEST_SAMPLES, (int) (burstTime - jobTimes[jobTimes.length - 1]) / tStatesPerSample);
        pace = new Pace(rate(burst), burst, survey.channelMask(), seed);
        code.constant(Code.label("", "burst"), burst + 1);
    }

    private int rate(int burst) {
        int[] gaps = new int[jobTimes.length * burst];
        Arrays.setAll(gaps, i -> tStatesPerSample + (i % burst == 0 ? jobTimes[i / burst] : 0));
        return (int) Math.round(ula.clock * (1 - drag) * gaps.length / ula.cycleTime(gaps));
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
                code.add(part.scope(), KernelCode.gate(part, KernelCode.RESTING));
                code.add(part.scope(), part.isRandom() ? loop.startNoise() : "");
            }
        }
        code.add("", "jp @tempo_job");
    }

    private void writeRewind(String scope) {
        code.add(scope, "ld a,1 : ld (@span_ticks),a : ld (@spans),a : ld bc,@score : ld (@passage),bc");
    }
}
