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
        return part.equals(parts.get(0)) && !part.isPlain() && !sharesPhase;
    }

    /** Writes the loop, and returns its T-states. It ends in the jump to the next job. */
    int write(Ula ula) {
        code.add("", "; The sample loop\n@sample:" + (parts.isEmpty() ? " : xor a" : ""));
        for (Part part : parts) {
            if (part.isPlain()) {
                code.add(part.scope(), "; Channel " + (part.channel() + 1) + ": pulse");
                code.add(part.scope(), seat(part).advance(seats.values()) + " : cp 0 =@duty : sbc a,a");
            } else {
                writeKernels(part);
            }
            writeMix(part);
        }
        boolean led = !parts.isEmpty() && leads(parts.get(0));
        List<String> entries = led ? entries(parts.get(0)) : List.of(Code.label("", "sample"));
        code.add("", """
                pad : and %d : out (254),a
                @count: : dec b : ?jp nz,%s =@again
                @pause: : jp 0 =@job""".formatted(SPEAKER, entries.get(0)));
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
        boolean opens = opensMix(part);
        for (Kernel kernel : part.kernels()) {
            String end = " : pad : jp " + done;
            String text = KernelCode.of(kernel)
                    .replace("REST", part.mix() == Mix.REPLACE ? "ld a,c : RESULT" : "LOW")
                    .replace("CARRY", "sbc a,a : RESULT")
                    .replace("HIGH", (opens ? "ld c,255" : "ld a,255") + end)
                    .replace("LOW", (opens ? "ld c,0" : "xor a") + end)
                    .replace("RESULT", opens ? "ld c,a" + end : end.substring(3));
            boolean last = kernel == part.kernels().get(part.kernels().size() - 1);
            code.comment("Channel " + (part.channel() + 1) + ": " + Words.of(kernel));
            code.add(part.scope(kernel), last ? text.substring(0, text.lastIndexOf(" : jp ")) : text);
        }
        code.add(part.scope(), "@done:");
        Stretch kernels = new Stretch(code, entries(part), done);
        kernels.padTo(kernels.shortest(0, 1));
        code.add(part.scope(), (sharesPhase ? "ld (@phase),de\n" : "") + (borrowsNoise ? "ld (@cursor),hl" : ""));
    }

    /** Tells whether a part's kernels put their bit straight into C, as the first of several can. */
    private boolean opensMix(Part part) {
        return !part.isPlain() && parts.size() > 1 && part.equals(parts.get(0));
    }

    private void writeMix(Part part) {
        int index = parts.indexOf(part);
        if (index > 0 && part.mix() != Mix.REPLACE) {
            code.add(part.scope(), part.mix() == Mix.OR ? "or c" : "xor c");
        }
        if (index < parts.size() - 1 && !opensMix(part)) {
            code.add(part.scope(), "ld c,a");
        }
    }
}
