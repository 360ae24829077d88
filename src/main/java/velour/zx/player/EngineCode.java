package velour.zx.player;

import java.util.Map;
import velour.zx.z80.Code;
import velour.zx.z80.PathTimer;
import velour.zx.z80.Ula;

/**
 * Writes the engine: its start, its loop, its events, its sequencer and the oscillators' records. Its data must follow,
 * with the labels {@code phrases}, {@code short_calls_end} and {@code lists} if it has those.
 *
 * @param depth the most phrases that a lane is in at once
 * @param switched whether only the pieces whose data lie from the label {@code looping} on can be stopped
 */
public record EngineCode(EngineSpec spec, CommandSet commands, int depth, boolean switched, Ula ula) {
    /** The scope of its label {@code start}. */
    public static final String SCOPE = "engine";

    /** The label at which the sequencer starts each tick. */
    public static final String TICK = "tick";

    /** Words on a lane's stack besides its phrases: the two that a write command keeps. */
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
        SequencerCode sequencer = new SequencerCode(code, spec, commands);
        EventCode events = new EventCode(code, spec);
        writeStart(code, options);
        code.addIf(options.sliced(), "", "ld a,@first_slice_units : ld hl,@first_slice_hops");
        code.addIf(options.sliced(), "", "ld (@slice_due),a : ld (@slice_hops),hl");
        sequencer.writeTick(options, switched);
        sequencer.writeCommands();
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
        if (options.sliced()) {
            new SliceCode(code, spec).time(timer, costs, options.slice() - overhead);
        }
        return costs;
    }

    /** Sets all that the code rewrites and needs, so that it can be called again. */
    private void writeStart(Code code, CallOptions options) {
        byte[] blank = blankRecord();
        code.constant("held_off", (Units.HOP - 1) << 8);
        code.constant("stagger", STAGGER);
        code.constant("first_time", spec.count() * STAGGER & 255);
        code.constant("blank_bytes", blank.length);
        code.constant("blank_to_next", stackBytes() - 2 + new RecordLayout(spec).size() - blank.length);
        code.comment("What each record starts as: silent, and with its lane due");
        code.label("blank");
        code.bytes(blank);
        code.add(SCOPE, "; The engine. DE points at the address of each lane\n@start: : ex af,af'");
        code.addIf(
                switched && options.stops(),
                SCOPE,
                "ld hl,@@looping-1 : or a : ld b,d : ld c,e : sbc hl,bc : sbc a,a : ld (@@sequencer_stoppable),a");
        code.add(SCOPE, """
                ex de,hl : ld sp,hl : ld hl,@@osc0_record-4 : ld a,@@first_time
                @lane: : ld (@@blank+2),a : pop de : ld (hl),e : ld c,l : ld b,h : inc hl : ld (hl),d : inc hl
                ld (hl),c : inc hl : ld (hl),b : inc hl : ex de,hl
                ld hl,@@blank : ld bc,@@blank_bytes : ldir : ld hl,@@blank_to_next : add hl,de : sub @@stagger : jr nz,@lane""");
        for (int i = 0; i < spec.count(); i++) {
            code.add(RecordLayout.scope(i), "ld (@due),a");
            code.addIf(
                    spec.oscillators().get(i).holds(),
                    RecordLayout.scope(i),
                    "ld (@held_due),a : ld (@held_level),a : ld hl,@@held_off : ld (@held),hl");
        }
        code.addIf(spec.has(Feature.MUTING), "", "ld (@muted),a");
        code.addIf(spec.has(Feature.CATCHING_UP), "", "ld (@behind),a");
        code.addIf(spec.groups() > 1, "", "ld (@levels),a");
        InputCode.writeStart(code, SequencerCode.SCOPE, options);
        code.add(SequencerCode.SCOPE, """
                ld (@fraction),a : ld (@@sleep_hops),a : ld (@@sequencer_due),a : ld h,a : ld l,a : ld (@@now),hl : ld (@next),hl
                ld sp,@@stack+2 : push hl : pop ix""");
    }

    /** Returns a record from its label on, as far as a tone does not write it. */
    private byte[] blankRecord() {
        RecordLayout layout = new RecordLayout(spec);
        byte[] blank = new byte[1 + layout.offset(spec.hasSources() ? Slot.SOURCE : Slot.WIDTH)];
        blank[0] = -1;
        blank[layout.offset(Slot.HOPS)] = 1;
        blank[layout.offset(Slot.WIDTH)] = Units.SILENT;
        if (spec.hasSources()) {
            blank[layout.offset(Slot.SOURCE)] = (byte) PulseSource.TONE.code();
        }
        return blank;
    }

    private int stackBytes() {
        return 2 * (depth + WORKING_WORDS);
    }

    private void writeRecords(Code code) {
        code.constant("time", RecordLayout.TIME);
        code.constant("high", RecordLayout.HIGH);
        code.label("tick_length");
        code.bytes(new byte[3]);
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
