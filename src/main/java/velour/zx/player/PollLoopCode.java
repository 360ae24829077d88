package velour.zx.player;

import velour.zx.z80.Code;

/**
 * The engine's loop. Each pass compares the clock, in IX, with the time that each oscillator is due, and then with the
 * sequencer's. Every piece of code adds its own T-states to the clock, so an event may come late but never drifts.
 */
final class PollLoopCode {
    private final Code code;
    private final EngineSpec spec;
    private final SpeakerCode speaker;
    private final boolean sliced;

    PollLoopCode(Code code, EngineSpec spec, boolean sliced) {
        this.code = code;
        this.spec = spec;
        this.speaker = new SpeakerCode(code, spec);
        this.sliced = sliced;
    }

    void write() {
        code.add("", """
                ; The sequencer calls this between its steps, with the time of the last one in BC
                @yield: : add ix,bc : exx : ld (@sequencer_stack),sp""");
        code.addIf(spec.has(Feature.CATCHING_UP), "", "ld a,0 =@behind : or a : &jr nz,@hurry");
        code.add("", """
                ; Polls the oscillators, with the clock's units in A, until the sequencer is due
                @loop: : begin : ld de,@loop_cost : @pass: : add ix,de : ld a,ixh""");
        writeSliceCheck();
        for (int i = 0; i < spec.count(); i++) {
            writePoll(i);
            if (spec.oscillators().get(i).holds()) {
                writeHeldNoise(i);
            }
        }
        code.add("", """
                @sequencer_poll: : sub 0 =@sequencer_due : !jp m,@loop
                ; HL gets the units from the next tick to the sequencer's time, which are negative while it sleeps
                @wake: : ld hl,0 =@late : bit 7,h : jr nz,@sleep_on
                ld e,a : ld d,0 : add hl,de : ld (@late),hl : ld a,ixh : ld (@sequencer_due),a
                ld sp,0 =@sequencer_stack : exx : ret | @woken
                @woken:
                ; Moves the sequencer's time on by up to a hop, so that whole hops are left
                @sleep_on: : begin : ld a,l : or @hop-1 : ld e,l : ld l,a : inc hl : ld (@late),hl
                ld hl,@sequencer_due : sub e : scf : adc a,(hl) : ld (hl),a : ld de,@sleep_on_cost : jp @pass""");
        if (spec.has(Feature.CATCHING_UP)) {
            code.add("", "@hurry: : ld de,@hurry_cost : add ix,de : ld a,ixh");
            writeSliceCheck();
            code.add("", "jp @sequencer_poll");
        }
    }

    private void writeSliceCheck() {
        code.addIf(sliced, "", "ld hl,@slice_due : cp (hl) : ?jp p,@slice_hop");
    }

    private void writePoll(int oscillator) {
        String scope = RecordLayout.scope(oscillator);
        code.comment("Oscillator " + oscillator);
        code.add(scope, "cp 0 =@due : !jp m,@next : @start: : begin");
        speaker.writeSelect(oscillator);
        if (spec.has(Feature.MUTING)) {
            code.constant(Code.name(scope, "number"), oscillator);
            code.add(scope, "ld a,@number");
        }
        code.add(scope, """
                ld sp,@record+@@time : ld iy,@done : jp @@event
                @done: : add ix,de : ld (@due),a : ld sp,@record+@@high+2 : push bc : push hl : ld a,ixh""");
        writeSliceCheck();
        code.add(scope, "end : @next:");
    }

    /** Dense white noise: a new random level, held for a pass of the loop or longer. */
    private void writeHeldNoise(int oscillator) {
        String scope = RecordLayout.scope(oscillator);
        code.add(scope, "cp 0 =@held_due : !jp m,@held_next : begin : @held_start:");
        RandomCode.write(code, scope, spec.seed());
        code.add(scope, """
                ld bc,0 =@held : cp c : sbc a,a ; C is the chance of a 1, and B the units to hold it
                cp 0 =@held_level : jr nz,@held_flip : ld de,@held_same_cost : jr @held_done
                @held_flip: : ld (@held_level),a""");
        speaker.writeSelect(oscillator);
        speaker.writeEdge();
        code.add(scope, """
                ld de,@held_flip_cost
                @held_done: : add ix,de : ld a,ixh : add a,b : ld (@held_due),a : sub b""");
        writeSliceCheck();
        code.add(scope, "end : @held_next:");
    }
}
