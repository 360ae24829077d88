package velour.zx;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import velour.zx.z80.Code;
import velour.zx.z80.Stretch;

/** The player of finished bits. Its loop plays a byte, and does a little of the housekeeping after each bit. */
final class StreamPlayer {
    /** 43,750 bits a second on a 48K. */
    static final int USUAL_T_STATES = 80;

    private static final int SHORTEST = 64;

    /** Enough for the lowest bit rate. */
    private static final int LONGEST = 432;

    /** The keys are read this long after a write, which keeps the read in step with the ULA too. */
    private static final int READ_DELAY = 24;

    private static final List<String> CHORES = List.of(
            "ld r,a : xor a : in a,(254) : ld b,a : inc hl ; read the keys",
            "ld a,b : cpl : and 0 =@up : ld (@pressed),a : dec de",
            "ld a,0 =@pressed : and 31 : ?jp nz,@@stopped ; stop at one that was up before",
            "ld a,b : ld (@up),a",
            "",
            "",
            "",
            "ld c,(hl)");

    private StreamPlayer() {}

    /** Returns the bits a second when a bit takes so many T-states, with the ULA's delays. */
    static int rate(Ula ula, int tStates) {
        int[] gaps = new int[CHORES.size() + 1];
        Arrays.fill(gaps, tStates);
        gaps[0] = READ_DELAY;
        gaps[1] = tStates - READ_DELAY;
        // To four figures: the first delay, which brings the loop into step, never comes again.
        return (int) Math.round(ula.clock * CHORES.size() / ula.cycleTime(gaps) / 10) * 10;
    }

    /** Returns the T-states a bit that come nearest to a rate. Only multiples of 8 are steady while the ULA draws. */
    static int tStatesFor(Ula ula, int bitRate) {
        return IntStream.iterate(SHORTEST, tStates -> tStates <= LONGEST, tStates -> tStates + 8)
                .boxed()
                .min(Comparator.comparingDouble(tStates -> Math.abs((double) ula.clock / tStates - bitRate)))
                .orElseThrow();
    }

    /** Returns the player of so many bytes, which are to follow it. */
    static Code code(int tStates, int bytes) {
        Code code = new Code();
        Entry.writeStart(code);
        code.add("stream", """
                xor a : ld (@up),a : ld hl,@bits : ld de,%d : ld c,(hl)
                ; Plays the byte in C, top bit first""".formatted(bytes));
        for (int bit = 0; bit < CHORES.size(); bit++) {
            code.add("stream", "@bit" + bit + ": : rlc c : sbc a,a : and " + SampleLoop.SPEAKER + " : out (254),a");
            code.add("stream", CHORES.get(bit) + "\npad");
        }
        code.add("stream", "ld a,d : or e : ?jp nz,@bit0\n@bit8: : jp @@finished");
        for (int bit = 0; bit < CHORES.size(); bit++) {
            List<String> from = List.of(Code.label("stream", "bit" + bit));
            new Stretch(code, from, Code.label("stream", "bit" + (bit + 1))).padTo(tStates);
        }
        Entry.writeEnd(code);
        code.add("stream", "; The sound\n@bits:");
        return code;
    }
}
