package velour.zx.player;

import java.util.List;
import velour.zx.z80.Code;
import velour.zx.z80.PathTimer;
import velour.zx.z80.Ula;

/**
 * The small player of plain sound effects: one pulse wave or one white noise at a time. An effect is a list of blocks. A
 * block plays some frames, a frame is some turns of a sample loop, and after each frame a slide is added to the pitch.
 *
 * <p>The player keeps {@link #FIELDS} bytes: frames, turns less 1, step, slide (the last three are words), and duty. A
 * block is a mask of those that change, first on top, and their new values. A mask of 0 ends the effect.
 *
 * @param effects the blocks of each
 * @param noisy whether any has noise
 */
public record BlockPlayer(List<byte[]> effects, boolean noisy) implements PlayerCode {
    public static final int FIELDS = 8;

    /** The duty that stands for noise, where the step is its clock. */
    public static final int NOISE = 255;

    private static final String SCOPE = "block";

    /** The feedback of a 16-bit shift register that goes through every state but 0. */
    private static final int TAPS = 0x2D;

    /** The most turns in a slice, so that what is left of it never overflows 15 bits. */
    private static final int LONGEST_SLICE = 24_000;

    /** At least what the entry spends on a slice, in T-states. Effects are cut into frames before that is written. */
    private static final int ENTRY_ALLOWANCE = 900;

    /**
     * The T-states of the player's parts, with the ULA's mean delays.
     *
     * @param tone a turn of the tone's loop
     * @param noise a turn of the noise's loop
     * @param frame a frame, besides its turns
     * @param block a block that changes nothing, besides its frames
     * @param field what each changed byte adds to that
     * @param skip what each byte after the last changed one takes from it
     * @param mostTurns the most that a frame may have
     */
    public record Times(double tone, double noise, int frame, int block, int field, int skip, int mostTurns) {}

    /** Times the player. */
    public static Times times(Ula ula, CallOptions options) {
        Code code = new Code();
        new BlockPlayer(List.of(), true).write(code, options, 0);
        PathTimer timer = new PathTimer(code);
        int turn = timer.through("block_tone", "block_tone");
        int skip = timer.through("block_field", "block_field");
        return new Times(
                ula.cycleTime(turn),
                ula.cycleTime(timer.through("block_noise", "block_noise")),
                timer.through("block_frame", "block_tone", "block_frame") - turn,
                timer.through("block_read", "block_frame") + (FIELDS - 1) * skip,
                timer.through("block_field", "block_copy", "block_field") - skip,
                skip,
                // A frame of noise counts twice, and a slice should hold a few frames.
                options.sliced()
                        ? Math.max(1, (sliceTurns(timer, options, ENTRY_ALLOWANCE) - frameTurns(timer)) / 3)
                        : 0x10000);
    }

    /** Returns one of its effects as a piece of a program. */
    public EntryCode.PieceEntry piece(int effect) {
        return new EntryCode.PieceEntry(this, "effect" + effect);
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
    public void write(Code code, CallOptions options, int overhead) {
        writeStart(code, options);
        code.add(SCOPE, """
                ; Reads a block: its mask, and the bytes that it changes
                @read: : push hl : ld hl,0 =@data : ld a,(hl) : inc hl : ld de,@frames : or a : jr z,@end
                @field: : add a,a : jr nc,@skip : @copy: : ldi : dec de : @skip: : inc de : jr nz,@field
                ld (@data),hl : pop hl : ld a,(@frames+7) : ld (@duty),a : ld a,(@frames)
                @frame: : ld (@left),a : @go: : ld bc,(@frames+1)""");
        code.addIf(options.sliced(), SCOPE, """
                push hl : ld hl,0 =@budget : ld de,0-@frame_turns : add hl,de : or a : sbc hl,bc
                ld a,(@duty) : inc a : jr nz,@counted : sbc hl,bc ; noise takes up to twice as long
                @counted: : ld (@budget),hl : bit 7,h : pop hl : jr nz,@pause""");
        code.add(SCOPE, "inc b : inc c : ld de,(@frames+3)");
        code.addIf(noisy, SCOPE, "ld a,(@duty) : inc a : jr z,@noise");
        code.add(SCOPE, """
                ; HL is the phase, and DE its step
                @tone: : add hl,de : ld a,h : cp 0 =@duty : sbc a,a : and @@speaker : or 0 =@border : out (254),a
                dec c : jr nz,@tone : djnz @tone
                @slide: : ex de,hl : ld bc,(@frames+5) : add hl,bc : ld (@frames+3),hl : ex de,hl
                ld a,0 =@left : dec a : jr nz,@frame : jr @read
                @end: : pop hl : jp @@finished""");
        code.addIf(options.sliced(), SCOPE, """
                @pause: : ld (@phase),hl : exx : ld (@register),de : exx : ld hl,@resume : jp @@paused | @out : @out:""");
        if (noisy) {
            writeNoise(code);
        }
        code.label("block_frames");
        code.bytes(new byte[FIELDS]);
        if (options.sliced()) {
            PathTimer timer = new PathTimer(code);
            code.constant("block_frame_turns", frameTurns(timer));
            code.constant("block_slice_turns", sliceTurns(timer, options, Math.max(overhead, ENTRY_ALLOWANCE)));
        }
        for (int i = 0; i < effects.size(); i++) {
            code.label(piece(i).label());
            code.bytes(effects.get(i));
        }
    }

    private void writeStart(Code code, CallOptions options) {
        code.add(SCOPE, "; The player of plain effects. DE points at the first block\n@start: : ld (@data),de");
        code.addIf(options.sliced(), SCOPE, "ld bc,@read : jr @enter : @resume: : ld bc,@go : @enter:");
        code.add(SCOPE, "ld (@border),a");
        code.addIf(noisy, SCOPE, "ld (@noise_border),a");
        code.addIf(noisy || options.sliced(), SCOPE, "exx : ld de,1 =@register : exx");
        code.addIf(options.sliced(), SCOPE, "ld hl,@slice_turns : ld (@budget),hl");
        code.add(SCOPE, "ld hl,0 =@phase");
        code.addIf(options.sliced(), SCOPE, "push bc : ret | @read");
    }

    private static void writeNoise(Code code) {
        code.constant("block_taps", TAPS);
        code.add(SCOPE, """
                ; At each carry of the phase, the shift register in DE' gives a new bit
                @noise: : add hl,de : exx : jr nc,@hold
                @shift: : sla e : rl d : sbc a,a : and @taps : xor e : ld e,a
                @level: : exx : and @@speaker : or 0 =@noise_border : out (254),a
                dec c : jr nz,@noise : djnz @noise : jr @slide
                @hold: : pad @wait : ld a,e : jr @level""");
        PathTimer timer = new PathTimer(code);
        int shifting = timer.through("block_noise", "block_shift", "block_level");
        code.fill("block_wait", List.of(), shifting - timer.through("block_noise", "block_hold", "block_level"));
    }

    /** Returns the most T-states of a turn of the tone's loop. */
    private static int slowestTurn(PathTimer timer) {
        return timer.through("block_tone", "block_tone") + Ula.LONGEST_DELAY;
    }

    /** Returns as many turns as a frame takes beyond those that it counts, if it starts a block that changes all. */
    private static int frameTurns(PathTimer timer) {
        int fields = FIELDS * timer.through("block_field", "block_copy", "block_field");
        int stackAccesses = 8;
        int most = timer.through("block_read", "block_frame", "block_tone", "block_read") + fields;
        return (most + stackAccesses * Ula.LONGEST_DELAY) / slowestTurn(timer) + 2;
    }

    /** The last frame of a slice is read but not played, and so must be allowed for. */
    private static int sliceTurns(PathTimer timer, CallOptions options, int overhead) {
        int own = timer.through("block_start", "block_read") + timer.through("block_pause", "block_out");
        return Math.min(LONGEST_SLICE, (options.slice() - overhead - own) / slowestTurn(timer) - frameTurns(timer));
    }
}
