package velour.zx;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import velour.song.Mix;
import velour.song.Words;
import velour.zx.z80.Code;
import velour.zx.z80.Stretch;

/** Writes the loop that makes one sample: only the song's channels and kernels, and the same time on every path. */
final class SampleLoop {
    /** The bit of port 254 that drives the speaker. */
    static final int SPEAKER = 16;

    /** A faster loop would put low notes out of tune, since a step has only 16 bits. */
    private static final int SHORTEST = 160;

    private final Code code;
    private final List<Part> parts;
    private final Map<Part, Seat> seats = new HashMap<>();

    /** With several channels that have kernels, DE is shared; with several that are random, so is HL. */
    private final boolean sharesPhase;

    private final boolean sharesNoise;

    SampleLoop(Code code, List<Part> songOrder) {
        this.code = code;
        parts = new ArrayList<>(songOrder);
        if (parts.stream().allMatch(part -> part.mix() == Mix.XOR)) {
            // Order does not matter, and the loop's own jump can pick the kernel of whichever comes first.
            parts.sort(Comparator.comparing(Part::isPlain));
        }
        long withKernels = parts.stream().filter(part -> !part.isPlain()).count();
        sharesPhase = withKernels > 1;
        sharesNoise = parts.stream().filter(Part::isRandom).count() > 1;
        int free = withKernels == 0 ? 4 : 3;
        for (Part part : parts) {
            if (part.isPlain()) {
                seats.put(part, seats.size() < free ? List.of(Seat.values()).get(seats.size()) : Seat.MEMORY);
            }
        }
    }

    Seat seat(Part part) {
        return Objects.requireNonNull(seats.get(part));
    }

    /** Returns the code that sets the phase of a part with kernels to BC. */
    String setPhase(Part part) {
        return sharesPhase ? "ld (" + Code.label(part.scope(), "phase") + "),bc" : "ld d,b : ld e,c";
    }

    /** Returns the code that points a random part at its page. */
    String startNoise() {
        return "ld hl,@noise" + (sharesNoise ? " : ld (@cursor),hl" : "");
    }

    /** Returns the operand that picks a part's kernel. */
    String kernelJump(Part part) {
        return leads(part) ? Code.label("", "again") : Code.label(part.scope(), "kernel");
    }

    private boolean leads(Part part) {
        return isFirst(part) && !part.isPlain() && !sharesPhase;
    }

    /** Writes the loop, and returns its T-states. It ends in the jump to the next job. */
    int write(Ula ula) {
        code.add("", "; The sample loop\n@sample:" + (parts.isEmpty() ? " : xor a" : ""));
        for (Part part : parts) {
            if (part.isPlain()) {
                code.add(part.scope(), "; Channel " + (part.channel() + 1) + ": pulse");
                code.add(part.scope(), seat(part).advance(seats.values()) + " : cp 0 =@duty : sbc a,a");
                code.add(part.scope(), mixIn(part));
            } else {
                writeKernels(part);
            }
        }
        boolean led = !parts.isEmpty() && leads(parts.get(0));
        List<String> entries = led ? entries(parts.get(0)) : List.of(Code.label("", "sample"));
        code.add("", """
                pad : out (254),a
                @count: : dec b : ?jp nz,%s =@again
                @pause: : jp 0 =@job""".formatted(entries.get(0)));
        Stretch loop = new Stretch(code, entries, Code.label("", "pause"));
        int tStates = smoothest(loop, ula);
        loop.padTo(tStates);
        return tStates;
    }

    /** Of the lengths up to the next multiple of 8, picks the one that the ULA disturbs least. */
    private static int smoothest(Stretch loop, Ula ula) {
        int shortest = loop.shortest(SHORTEST, 1);
        return IntStream.rangeClosed(shortest, (shortest + 7) / 8 * 8)
                .filter(loop::canTake)
                .boxed()
                .min(Comparator.comparingDouble(tStates -> ula.cycleTime(tStates) - tStates))
                .orElseThrow();
    }

    private static List<String> entries(Part part) {
        return part.kernels().stream()
                .map(kernel -> Code.label(part.scope(kernel), "run"))
                .toList();
    }

    private void writeKernels(Part part) {
        boolean borrowsNoise = sharesNoise && part.isRandom();
        String done = Code.label(part.scope(), "done");
        if (!leads(part)) {
            code.add(part.scope(), (sharesPhase ? "ld de,0 =@phase\n" : "") + (borrowsNoise ? "ld hl,0 =@cursor" : ""));
            code.add(part.scope(), "jp 0 | " + String.join(" | ", entries(part)) + " =@kernel");
        }
        for (Kernel kernel : part.kernels()) {
            boolean last = kernel == part.kernels().get(part.kernels().size() - 1);
            // No filler takes 6 T-states, which is what this one would be short by with a JP.
            String jump = last && kernel == Kernel.WINDOWS ? " : jr " : " : jp ";
            String end = "\npad" + jump + done;
            String text = KernelCode.of(kernel)
                    .replace("CARRY", "sbc a,a : RESULT")
                    .replace("RESULT", mixIn(part) + end)
                    .replace("HIGH", mixOne(part) + end)
                    .replace("LOW", (overwrites(part) ? setMix(part, false) : keepMix(part)) + end)
                    .replace("REST", (isFirst(part) ? setMix(part, false) : keepMix(part)) + end);
            code.comment("Channel " + (part.channel() + 1) + ": " + Words.of(kernel));
            code.add(part.scope(kernel), last ? text.substring(0, text.lastIndexOf(jump)) : text);
        }
        code.add(part.scope(), "@done:");
        Stretch kernels = new Stretch(code, entries(part), done);
        kernels.padTo(kernels.shortest(0, 1));
        code.add(part.scope(), (sharesPhase ? "ld (@phase),de\n" : "") + (borrowsNoise ? "ld (@cursor),hl" : ""));
    }

    /** Returns the code that mixes in the bit in A. The mix passes on in C, and the last part leaves it in A. */
    private String mixIn(Part part) {
        String join = overwrites(part) ? "" : part.mix() == Mix.OR ? "or c : " : "xor c : ";
        return join + passOn(part);
    }

    /** A path that knows its bit can mix it in faster, and that decides the time of a velvet channel. */
    private String mixOne(Part part) {
        return overwrites(part) || part.mix() == Mix.OR ? setMix(part, true) : "ld a,c : cpl : " + passOn(part);
    }

    private String setMix(Part part, boolean high) {
        if (isLast(part)) {
            return high ? "ld a," + SPEAKER : "xor a";
        }
        return high ? "ld c,255" : "ld c,0";
    }

    private String keepMix(Part part) {
        return isLast(part) ? "ld a,c : " + passOn(part) : "";
    }

    private String passOn(Part part) {
        return isLast(part) ? "and " + SPEAKER : "ld c,a";
    }

    private boolean overwrites(Part part) {
        return isFirst(part) || part.mix() == Mix.REPLACE;
    }

    private boolean isFirst(Part part) {
        return part.equals(parts.get(0));
    }

    private boolean isLast(Part part) {
        return part.equals(parts.get(parts.size() - 1));
    }
}
