package velour.zx.player;

import java.util.Map;
import velour.zx.z80.Code;
import velour.zx.z80.PathTimer;
import velour.zx.z80.Ula;

/**
 * Writes the engine: its start, its loop, its events, its sequencer and the oscillators' records. Its data must follow,
 * with the labels {@code notes_end}, {@code phrases}, {@code short_calls_end} and {@code lists} if it has those.
 *
 * @param switched whether only the pieces whose data lie from the label {@code looping} on can be stopped
 */
public record EngineCode(EngineSpec spec, SequencerSpec sequencer, boolean switched, Ula ula) {
    /** The scope of its label {@code start}. */
    public static final String SCOPE = "engine";

    /** The label at which the sequencer starts each tick. */
    public static final String TICK = "tick";

    /** Words on a lane's stack besides its phrases: the two that a write or a note command keeps. */
    private static final int WORKING_WORDS = 2;

    /** The units between the oscillators' first hops. Hops that came together would hold up a note for long. */
    private static final int STAGGER = 16;

    /**
     * Writes it all.
     *
     * @param overhead the T-states that each call spends outside the engine
     * @return the T-states of each stretch of its code, by the name of its cost
     */
    public Map<String, Double> write(Code code, CallOptions options, int overhead) {
        SequencerCode lanes = new SequencerCode(code, spec, sequencer);
        EventCode events = new EventCode(code, spec);
        writeStart(code, options);
        code.addIf(options.sliced(), "", "ld a,@first_slice_units : ld hl,@first_slice_hops");
        code.addIf(options.sliced(), "", "ld (@slice_due),a : ld (@slice_hops),hl");
        lanes.writeTick(options, switched);
        lanes.writeCommands();
        new PollLoopCode(code, spec, options.sliced()).write();
        events.write();
        if (options.sliced()) {
            new SliceCode(code, spec).write();
        }
        writeRecords(code);
        code.lengthenFarJumps();
        events.time(ula);
        PathTimer timer = new PathTimer(code);
        Map<String, Double> costs = timer.costs(ula);
        int waking = timer.through("wake", "woken");
        costs.replaceAll((name, tStates) -> name.startsWith(SequencerCode.SCOPE) ? tStates + waking : tStates);
        costs.merge("sleep_on_cost", (double) timer.through("wake", "sleep_on"), Double::sum);
        costs.forEach((name, tStates) -> code.constant(name, Units.fine(tStates)));
        lanes.time(costs);
        if (options.sliced()) {
            new SliceCode(code, spec).time(timer, costs, options.slice() - overhead);
        }
        return costs;
    }

    /** Returns the T-states of a pass of the loop in which nothing is due, in a program that has the engine. */
    public static int loopTime(Code program) {
        return new PathTimer(program).through("loop", "loop");
    }

    /** Sets all that the code rewrites and needs, so that it can be called again. */
    private void writeStart(Code code, CallOptions options) {
        RecordLayout layout = new RecordLayout(spec);
        int filled = layout.offset(spec.hasSources() ? Slot.SOURCE : Slot.WIDTH) + 2;
        code.constant("stagger", STAGGER);
        code.constant("first_time", spec.count() * STAGGER & 255);
        code.constant("filled", filled);
        code.constant("top_to_next", stackBytes() + layout.size() + filled + 2 - RecordLayout.STACK_TOP);
        code.add(SCOPE, "; The engine. DE points at the address of each lane\n@start: : ex af,af'");
        code.addIf(
                switched && options.stops(),
                SCOPE,
                "ld hl,@@looping-1 : or a : ld b,d : ld c,e : sbc hl,bc : sbc a,a : ld (@@sequencer_stoppable),a");
        code.add(SCOPE, """
                ld sp,@@osc0_record+@@filled : ld a,@@first_time
                ; Fills each record downwards: a silent tone, its time, and a lane that is due
                @lane:""");
        code.add(SCOPE, spec.hasSources() ? "ld hl,257 : push hl : push hl : ld l,@@silent" : "ld hl,256+@@silent");
        code.add(SCOPE, """
                push hl : ld l,h : push hl : dec h : ld l,a : push hl : ld l,255 : push hl
                ld hl,0-4 : add hl,sp : push hl
                ex de,hl : ld c,(hl) : inc hl : ld b,(hl) : inc hl : ex de,hl : push bc
                ld bc,@@top_to_next : add hl,bc : ld sp,hl : sub @@stagger : jr nz,@lane""");
        for (int i = 0; i < spec.count(); i++) {
            code.add(RecordLayout.scope(i), "ld (@due),a");
        }
        code.addIf(spec.has(Feature.MUTING), "", "ld (@muted),a");
        code.addIf(spec.has(Feature.CATCHING_UP), "", "ld (@behind),a");
        code.addIf(spec.groups() > 1, "", "ld (@levels),a");
        InputCode.writeStart(code, SequencerCode.SCOPE, options);
        code.add(SequencerCode.SCOPE, """
                ld (@fraction),a : ld (@due),a : ld h,a : ld l,a : ld (@@late),hl
                ld sp,@@stack+2 : push hl : pop ix""");
        for (int i = 0; i < spec.count(); i++) {
            code.addIf(
                    spec.oscillators().get(i).holds(),
                    RecordLayout.scope(i),
                    "ld (@held_due),a : ld (@held_level),a : ld h,@@hop-1 : ld (@held),hl");
        }
    }

    private int stackBytes() {
        return 2 * (sequencer.depth() + WORKING_WORDS);
    }

    private void writeRecords(Code code) {
        code.constant("time", RecordLayout.TIME);
        code.constant("high", RecordLayout.HIGH);
        if (sequencer.fixedTick().isEmpty()) {
            code.label("tick_length");
            code.bytes(new byte[3]);
        }
        if (spec.groups() > 1) {
            code.label("levels");
            code.bytes(new byte[1]);
        }
        code.comment("For each oscillator: its lane's stack and stack pointer, and its record");
        for (int i = 0; i < spec.count(); i++) {
            code.bytes(new byte[stackBytes() - RecordLayout.STACK_POINTER]);
            code.label(RecordLayout.record(i));
            code.bytes(new byte[new RecordLayout(spec).size()]);
        }
    }
}
