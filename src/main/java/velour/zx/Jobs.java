package velour.zx;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import velour.zx.z80.Code;
import velour.zx.z80.Stretch;

/**
 * Writes what the engine does between bursts of samples. Jobs read {@link ScoreData} through SP, and may change only A
 * and BC. Each takes a fixed time, and the one that fills out a tick takes the mean of the others, so the sample rate
 * is the same at every tempo. Where a job would hold the speaker too long, it is split, with one sample between finding
 * its step and reading it.
 */
final class Jobs {
    static final String TEMPO = "tempo";

    /** What a note takes beyond the fixed time of its job, about. */
    static final int NOTE_T_STATES = 170;

    /** The most that it can take: a span, a passage, the jump to the loop and the start of a note. */
    static final int WORST_EXTRA = 93 + 104 + 97 + 57;

    /** On top of its own code, a pause costs the jump to it and one more turn of the loop's counter. */
    private static final int OVERHEAD = 10 + 14;

    private static final String COUNT_SPAN = """
            @job:
            ld a,0 =@span_ticks : dec a : ?jp z,@next_span : ld (@span_ticks),a
            """;

    private static final String INTERLUDE = """
            @found: : pad : ld bc,@second : jp @@one_sample
            @second:
            """;

    /** Leaves the next step's first byte in A, doubled, with its top bit in the carry, and its second byte in B. */
    private static final String READ_STEP = """
            ld a,0 =@step_ticks : sub 2 : jp nz,@rest
            ld sp,0 =@step
            @read: : pop bc : ld a,c : add a,a : ld (@step_ticks),a""";

    private static final String READ_SPAN = """
            @next_span:
            ld a,0 =@spans : dec a : jr z,@next_passage : ld (@spans),a
            ld sp,0 =@span
            @read_span:
            dec sp : pop af : ld (@span_ticks),a : pop bc : ld (@span),sp
            %s
            @next_passage:
            ld sp,0 =@passage
            @read_passage:
            dec sp : pop af : pop bc : ld (@passage),sp
            ld (@target),bc : ld sp,0 =@target
            or a : jr z,@read_passage ; a count of 0 is the jump back to the loop
            ld (@spans),a : jr @read_span""";

    /**
     * The T-states that jobs add between samples.
     *
     * @param lead of the first part of every job if they are split, and else 0
     * @param rest of the rest of each: the tempo's first, the keys' last
     */
    record Times(int lead, List<Integer> rest) {
        int mean() {
            return lead + rest.get(rest.size() - 1);
        }
    }

    private final Code code;
    private final SampleLoop loop;
    private final List<Part> parts;
    private final boolean split;
    private final String readStep;
    private final String useSpan;

    Jobs(Code code, SampleLoop loop, List<Part> parts, boolean split) {
        this.code = code;
        this.loop = loop;
        this.parts = parts;
        this.split = split;
        readStep = COUNT_SPAN + (split ? INTERLUDE : "") + READ_STEP;
        useSpan = split
                ? "ld (@step),bc : ld a,2 : ld (@step_ticks),a : jp @found"
                : "ld (@first_step),bc : ld sp,0 =@first_step : jp @read";
    }

    /** Returns the kernels that steps can name, in the order of their numbers. */
    static List<Kernel> numbered(List<Part> parts) {
        return parts.stream()
                .flatMap(part -> part.kernels().stream())
                .distinct()
                .sorted()
                .toList();
    }

    Times write() {
        writeTempo();
        for (int i = 0; i < parts.size(); i++) {
            writePart(parts.get(i), jobOf(i + 1));
        }
        writeKeys();
        code.add("", """
                ; Goes back to the samples, with the next job in BC
                @resume: : ld (@job),bc : ld sp,0 =@stack_step : ld b,@burst : jp @count""");
        if (split) {
            code.add("", "@one_sample: : ld (@job),bc : ld sp,(@stack_step) : ld b,2 : jp @count");
        }
        return balance();
    }

    private String jobOf(int index) {
        return Code.label(index < parts.size() ? parts.get(index).scope() : "keys", "job");
    }

    private void writeTempo() {
        code.add(TEMPO, "; Job: reads the length of this tick in bursts\n" + readStep);
        code.add(TEMPO, """
                ld a,b : ld (@fraction),a : pop bc : ld (@whole),bc : ld (@step),sp
                pad
                @add:
                ld a,0 =@leftover : add a,0 =@fraction : ld (@leftover),a
                ld bc,0 =@whole
                ld a,c : adc a,0 : ld (@@keys_left),a : ld a,b : adc a,0 : ld (@@keys_left+1),a
                ld bc,%s : jp @@resume
                @rest: : ld (@step_ticks),a : pad : jp @add""".formatted(jobOf(0)));
        code.add(TEMPO, READ_SPAN.formatted("ld a,(bc) : add a,a : jp c,@@finished ; a start is the end\n" + useSpan));
    }

    private void writeKeys() {
        code.comment("Job: stops at a key that was up before, and counts out the rest of the tick");
        code.add("keys", "@job:\n" + (split ? INTERLUDE : "") + """
                xor a : in a,(254) : ld c,a : cpl : and 0 =@up : and 31 : ?jp nz,@@stopped
                ld a,c : ld (@up),a
                ld bc,0 =@left : dec bc : ld (@left),bc
                ld a,b : or c : jp z,@last
                pad : ld bc,@job : jp @@resume
                @last: : pad : ld bc,@@tempo_job : jp @@resume""");
    }

    private void writePart(Part part, String nextJob) {
        String leave = "pad : ld bc," + nextJob + " : jp @@resume";
        String end = "@set: : ld (" + Code.label(part.scope(), "step") + "),sp : " + leave;
        code.add(part.scope(), "; Job: reads the next step of channel " + (part.channel() + 1) + "\n" + readStep);
        if (part.isPlain()) {
            Seat seat = loop.seat(part);
            code.add(part.scope(), "ld a,b : ld (@duty),a : " + seat.popStep + " : ?jp c,@start\n" + end);
            code.add(part.scope(), "@start: : " + seat.restart + " : jp @set");
        } else {
            writeKernelChoice(part);
            for (Kernel kernel : part.kernels()) {
                writeSetter(part, kernel, end);
            }
        }
        code.add(part.scope(), "@rest: : ld (@step_ticks),a : " + leave + "\n" + READ_SPAN.formatted(useSpan));
    }

    private void writeKernelChoice(Part part) {
        // Steps are shared between channels, so the table has room for kernels that this one never names.
        List<String> setters = numbered(parts).stream()
                .map(kernel ->
                        Code.label(part.scope(part.kernels().contains(kernel) ? kernel : Kernel.SILENT), "setter"))
                .toList();
        code.add(part.scope(), "ld a,b : ld (@choice),a : jr @table =@choice\n@table:");
        code.add(part.scope(), "jp " + setters.get(0) + " | " + String.join(" | ", setters));
        setters.stream().skip(1).forEach(setter -> code.add("", "jp " + setter));
    }

    private void writeSetter(Part part, Kernel kernel, String end) {
        String scope = part.scope(kernel);
        code.add(scope, "@setter: : ld bc,@run : ld (" + loop.kernelJump(part) + "),bc");
        if (kernel == Kernel.SAMPLE) {
            code.add(scope, "pop bc");
        } else {
            for (int i = 0; i < kernel.parameters; i += 2) {
                code.add(scope, "pop bc : ld a,c : ld (" + KernelCode.parameter(kernel, i) + "),a");
                boolean pair = i + 1 < kernel.parameters;
                code.add(scope, pair ? "ld a,b : ld (" + KernelCode.parameter(kernel, i + 1) + "),a" : "dec sp");
            }
        }
        if (kernel == Kernel.SILENT) {
            code.add(scope, end);
            return;
        }
        code.add(scope, "?jp c,@start\n" + end + "\n@start:" + (kernel == Kernel.SAMPLE ? "" : " : ld bc,0"));
        code.add(scope, loop.setPhase(part) + "\n" + KernelCode.restart(kernel) + "\njp @set");
    }

    private Times balance() {
        List<String> scopes = new ArrayList<>(List.of(TEMPO));
        parts.forEach(part -> scopes.add(part.scope()));
        scopes.add("keys");
        // Multiples of 8 keep in step with the ULA.
        int lead = split ? stretch(TEMPO, "job").shortest(0, 8) : 0;
        if (split) {
            scopes.forEach(scope -> stretch(scope, "job").padTo(lead));
        }
        String entry = split ? "second" : "job";
        int count = parts.size() + 1;
        int[] times = new int[count + 1];
        for (int i = 1; i < count; i++) {
            times[i] = stretch(scopes.get(i), entry).shortest(0, 8);
        }
        // The tempo's job is lengthened until the mean is a multiple of 8 too.
        int others = IntStream.of(times).sum();
        times[0] = stretch(TEMPO, entry).shortest(Math.floorMod(-others, 8 * count), 8 * count);
        times[count] = (others + times[0]) / count;
        for (int i = 0; i < times.length; i++) {
            stretch(scopes.get(i), entry).padTo(times[i]);
        }
        return new Times(
                split ? lead + OVERHEAD : 0,
                IntStream.of(times).mapToObj(time -> time + OVERHEAD).toList());
    }

    private Stretch stretch(String scope, String entry) {
        return new Stretch(code, List.of(Code.label(scope, entry)), Code.label("", "count"));
    }
}
