package velour.zx.player;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import velour.zx.z80.Code;
import velour.zx.z80.Expression;
import velour.zx.z80.PathTimer;
import velour.zx.z80.Ula;

/**
 * The player of finished bits, with the streams that it plays. Its loop plays a byte, and does a little of the
 * housekeeping after each bit.
 *
 * @param tStates the time of a bit
 * @param streams packed, first bit on top; each has at least a byte
 * @param stoppable whether input may stop them
 */
public record StreamPlayer(int tStates, List<byte[]> streams, boolean stoppable) implements PlayerCode {
    /** 43,750 bits a second on a 48K. */
    public static final int USUAL_T_STATES = 80;

    private static final String SCOPE = "stream";
    private static final int SHORTEST = 64;

    /** Enough for the lowest bit rate. */
    private static final int LONGEST = 432;

    /** The keys are read this long after a write, which keeps the read in step with the ULA too. */
    private static final int READ_DELAY = 24;

    /** Returns the bits a second when a bit takes so many T-states, with the ULA's delays. */
    public static int rate(Ula ula, int tStates) {
        int[] gaps = new int[Byte.SIZE + 1];
        Arrays.fill(gaps, tStates);
        gaps[0] = READ_DELAY;
        gaps[1] = tStates - READ_DELAY;
        // To four figures: the first delay, which brings the loop into step, never comes again.
        return (int) Math.round(ula.clock() * Byte.SIZE / ula.cycleTime(gaps) / 10) * 10;
    }

    /** Returns the T-states a bit that come nearest to a rate. Only multiples of 8 are steady while the ULA draws. */
    public static int tStatesFor(Ula ula, int bitRate) {
        return IntStream.iterate(SHORTEST, tStates -> tStates <= LONGEST, tStates -> tStates + 8)
                .boxed()
                .min(Comparator.comparingDouble(tStates -> Math.abs((double) ula.clock() / tStates - bitRate)))
                .orElseThrow();
    }

    /** Returns one of its streams as a piece of a program. */
    public EntryCode.PieceEntry piece(int stream) {
        return new EntryCode.PieceEntry(this, "bits" + stream);
    }

    @Override
    public String scope() {
        return SCOPE;
    }

    @Override
    public boolean usesAllRegisters() {
        return false;
    }

    @Override
    public void write(Code code, CallOptions given, int overhead) {
        CallOptions options = stoppable ? given : given.unstoppable();
        boolean black = options.border().orElse(1) == 0;
        code.add(SCOPE, "; The stream player. DE points at the number of bytes, which follow it\n@start:");
        code.add(SCOPE, "ex de,hl : ld e,(hl) : inc hl : ld d,(hl) : inc hl");
        code.addIf(options.sliced(), SCOPE, "ld (@from),hl : ld (@left),de");
        writeInputStart(code, options);
        code.add(SCOPE, "@resume:");
        for (int bit = 0; options.border().isEmpty() && bit < Byte.SIZE; bit++) {
            code.add(bitScope(bit), "ld (@border),a");
        }
        code.addIf(options.sliced(), SCOPE, """
                ld hl,0 =@left : ld d,h : ld e,l : ld bc,@slice_bytes : scf : sbc hl,bc : inc hl : jr c,@last
                ld d,b : ld e,c : jr @count : @last: : ld hl,0
                @count: : ld (@left),hl : ld hl,0 =@from""");
        code.add(SCOPE, "ld c,(hl)\n; Plays the byte in C, top bit first");
        List<String> chores = chores(options);
        code.constant("stream_colour", options.border().orElse(0));
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            code.add(bitScope(bit), "@start: : rlc c : sbc a,a : and @@speaker");
            code.addIf(!black, bitScope(bit), "or @@stream_colour =@border");
            code.add(SCOPE, "out (254),a\n" + chores.get(bit));
            code.add(bitScope(bit), "pad @wait");
        }
        code.add(SCOPE, "ld a,d : or e : jp nz,@bit0_start : @bit8_start:");
        code.addIf(options.sliced(), SCOPE, """
                ld (@from),hl : ld hl,(@left) : ld a,h : or l : ld hl,@resume : jp nz,@@paused : @sliced:""");
        code.add(SCOPE, "jp @@finished");
        time(code, options, overhead);
        for (int i = 0; i < streams.size(); i++) {
            code.label(piece(i).label());
            code.word(Expression.of(streams.get(i).length & 0xFFFF));
            code.bytes(streams.get(i));
        }
    }

    private static String bitScope(int bit) {
        return Code.name(SCOPE, "bit" + bit);
    }

    /** The loop has no time to read the joystick twice, so the start finds out whether an interface is there. */
    private static void writeInputStart(Code code, CallOptions options) {
        if (options.stops()) {
            code.add(SCOPE, "push af : xor a : ld (@up),a");
            code.addIf(options.kempston(), SCOPE, """
                    push hl : ld bc,31 : in a,(c) : in l,(c) : or l : cp 32 : sbc a,a : ld (@joystick),a : pop hl""");
            code.add(SCOPE, "pop af");
        }
    }

    /** Returns what is done after each bit. B has a 0 for each key or switch that is down. */
    private static List<String> chores(CallOptions options) {
        boolean space = options.space() && !options.keys();
        List<String> chores = new ArrayList<>();
        chores.add(space ? "inc hl : ld a,127 : in a,(254) : ld b,a" : "ld r,a : xor a : in a,(254) : ld b,a : inc hl");
        chores.add(space ? "ld a,b : or 30 : ld b,a" : options.keys() ? "" : "ld b,255");
        chores.add(options.kempston() ? "xor a : in a,(31) : and 0 =@joystick : cpl : and b : ld b,a" : "");
        chores.add(options.stops() ? "ld a,b : cpl : and 0 =@up : ld (@pressed),a : dec de" : "dec de");
        chores.add(options.stops() ? "ld a,0 =@pressed : and 31 : jp nz,@@stopped ; at one that was up before" : "");
        chores.add(options.stops() ? "ld a,b : ld (@up),a" : "");
        chores.add("");
        chores.add("ld c,(hl)");
        return chores;
    }

    private void time(Code code, CallOptions options, int overhead) {
        PathTimer timer = new PathTimer(code);
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            int wait =
                    tStates - timer.through(Code.name(bitScope(bit), "start"), Code.name(bitScope(bit + 1), "start"));
            if (!Code.canWait(wait)) {
                throw new IllegalArgumentException("at this bit rate the stream player has no time for a border colour"
                        + " or a joystick; lower the bit rate");
            }
            code.fill(Code.name(bitScope(bit), "wait"), List.of(), wait);
        }
        if (options.sliced()) {
            int outside = timer.through("stream_start", "stream_last", "stream_bit0_start")
                    + timer.through("stream_bit8_start", "stream_sliced")
                    + tStates;
            int byteTime = Byte.SIZE * tStates + (Byte.SIZE + 2) * Ula.LONGEST_DELAY;
            code.constant("stream_slice_bytes", Math.max(1, (options.slice() - overhead - outside) / byteTime));
        }
    }
}
