package velour.zx.effect;

import velour.zx.player.CallOptions;
import velour.zx.z80.Code;

/**
 * Writes the effects player: what reads blocks, slides between frames and counts slices, and then its voice loops.
 * Between frames the first voice's phase is in DE. It needs one word of stack.
 */
record FrameCode(Code code, PlayerParts parts, CallOptions options) {
    static final String SCOPE = "fx";

    /** Two random bytes from the middle of the generator's longest cycle, of 46,472 steps. */
    private static final int SEED = 57998;

    /** Returns the scope of a voice loop's labels. */
    static String loopScope(int loop) {
        return SCOPE + "_loop" + loop;
    }

    /** Writes it all, but for the constant {@code frame_turns} that slices need. */
    void write() {
        BlockLayout layout = new BlockLayout(parts);
        writeStart(layout);
        writeExits();
        writeSlides();
        writeRead(layout);
        writeFrame();
        for (int i = 0; i < parts.loops().size(); i++) {
            VoiceLoop loop = parts.loops().get(i);
            String border = options.border().isPresent() ? "@@border" : "0 =@border";
            new LoopCode(code, loop, loopScope(i), border, parts)
                    .write(loop.hasTwoVoices() ? "@@fx_slide1" : "@@fx_slide0");
        }
        code.comment("What blocks set");
        layout.writeFields(code, SCOPE);
        code.lengthenFarJumps();
    }

    private void add(String source) {
        code.add(SCOPE, source);
    }

    private void addIf(boolean condition, String source) {
        code.addIf(condition, SCOPE, source);
    }

    /** Writes A to one operand of every loop. */
    private void storeInLoops(String operand) {
        for (int i = 0; i < parts.loops().size(); i++) {
            add("ld (@@" + Code.name(loopScope(i), operand) + "),a");
        }
    }

    private boolean usesAlternates() {
        return parts.hasTwoVoices() || parts.hasRandomVoices();
    }

    private void writeStart(BlockLayout layout) {
        add("; The effects player. DE points at an effect, which starts with all fields at 0");
        add("@start: : ld hl,@level0 : ld b," + layout.size());
        add("@clear: : ld (hl),0 : inc hl : djnz @clear : ex de,hl");
        addIf(options.sliced(), """
                ld c,(hl) : inc hl : ld b,(hl) : inc hl : ld (@slice),bc : ld (@budget),bc : scf : jr @enter
                @resume: : ld hl,0 =@slice : ld bc,0 =@rest : or a
                @enter:""");
        if (options.border().isEmpty()) {
            storeInLoops("border");
        }
        addIf(usesAlternates(), "exx");
        addIf(parts.hasTwoVoices(), "ld (@callers),hl : ld hl,65535 =@phase1");
        addIf(parts.hasRandomVoices(), "ld de," + SEED + " =@random");
        addIf(usesAlternates(), "exx");
        add("ld de,65535 =@phase0");
        addIf(options.sliced(), "jr nc,@spend");
        add("jr @read");
    }

    private void writeExits() {
        addIf(parts.hasTwoVoices(), "@end: : exx : ld hl,0 =@callers : exx : jp @@finished");
        if (options.sliced()) {
            add("@cut: : ex de,hl : @pause: : ld (@phase0),de");
            addIf(usesAlternates(), "exx");
            addIf(parts.hasTwoVoices(), "ld (@phase1),hl : ld hl,(@callers)");
            addIf(parts.hasRandomVoices(), "ld (@random),de");
            addIf(usesAlternates(), "exx");
            add("ld hl,@resume : jp @@paused | @out : @out:");
        }
    }

    /** A loop ends with the port's value in A, and with BC at 0. */
    private void writeSlides() {
        code.comment("After a frame: slides the voices that it played");
        if (parts.hasTwoVoices()) {
            add("@slide1:");
            addIf(options.sliced(), "ld bc,(@budget) : bit 7,b : jr nz,@slid1");
            add("push hl : ld hl,(@step1) : ld bc,(@step_slide1) : add hl,bc : ld (@step1),hl");
            addIf(parts.levelSlides(), "ld hl,(@level1-1) : ld bc,(@level_slide1) : add hl,bc : ld (@level1-1),hl");
            add("pop hl : @slid1:");
            addIf(parts.endsThinPulses(), "ld bc,(@level1-1)");
        }
        add("@slide0:");
        addIf(
                parts.endsThinPulses(),
                "ld c,a : ld a,(@level0) : or b : add a," + (256 - PlayerParts.THIN_LEVEL)
                        + " : sbc a,a : or 7 : and c : out (254),a ; ends a thin pulse");
        addIf(options.sliced(), "ld a,(@budget+1) : rla : jr c,@cut ; the slice ended within the frame");
        add("ex de,hl : ld bc,(@step_slide0) : add hl,bc : ld (@step0),hl");
        addIf(parts.levelSlides(), "ld hl,(@level0-1) : ld bc,(@level_slide0) : add hl,bc : ld (@level0-1),hl");
        add("ld a,0 =@frames : dec a : ld (@frames),a : jr nz,@frame");
        if (parts.catchesUp()) {
            String times = " : add hl,hl".repeat(PlayerParts.BLOCK_DOUBLINGS);
            code.comment("After a block: moves the phases on by the time that the next takes to read");
            add("ld hl,(@step0)" + times + " : add hl,de : ex de,hl");
            addIf(parts.hasTwoVoices(), "ld hl,(@step1)" + times + " : push hl : exx : pop bc : add hl,bc : exx");
        }
        add("ld hl,0 =@data");
    }

    private void writeRead(BlockLayout layout) {
        code.comment("Reads a block: its frames, and masks that are each followed by the bytes that change");
        add("@read: : ld a,(hl) : or a : " + (parts.hasTwoVoices() ? "jr z,@end" : "jp z,@@finished"));
        add("ld (@frames),a : push de : inc hl");
        if (layout.chainsMasks()) {
            add("ld de,@level0 : inc hl : @mask: : dec hl : ld a,(hl) : ld b,a : ld c,a : inc hl : dec de");
        } else {
            add("ld de,@level0-1 : ld a,(hl) : inc hl");
        }
        add("@skip: : inc de : @bit: : add a,a : jr nc,@skip : @copy: : ldi : jr nz,@bit");
        addIf(layout.chainsMasks(), "rr b : jr c,@mask");
        addIf(parts.levelSlides(), "ld (@level0-1),a");
        addIf(parts.levelSlides() && parts.hasTwoVoices(), "ld (@level1-1),a");
        add("ld (@data),hl : pop de");
    }

    private void writeFrame() {
        add("; Starts a frame\n@frame: : ld bc,(@turns)");
        addIf(options.sliced(), """
                ld (@rest),bc : ld hl,0 =@budget : push de : ld de,0-@frame_turns : add hl,de : pop de : jr nc,@pause
                ; HL is the turns left in the slice, and BC those left in the frame, both less 1
                @spend: : or a : sbc hl,bc : ld (@budget),hl : jr nc,@count
                @part: : add hl,bc : push hl : ld h,b : ld l,c : pop bc : sbc hl,bc : ld (@rest),hl
                @count: : ld a,b : ld b,c : ld c,a : inc b : inc c""");
        add("ld hl,(@step0) : ex de,hl : ld a,(@level0)");
        storeInLoops("level0");
        addIf(parts.loops().size() > 1, "ld a,(@loop)");
        for (int i = 1; i < parts.loops().size(); i++) {
            add("dec a : jr z,@@" + loopScope(i) + "_start");
        }
    }
}
