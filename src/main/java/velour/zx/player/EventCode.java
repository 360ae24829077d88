package velour.zx.player;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import velour.zx.z80.Code;
import velour.zx.z80.Instruction;
import velour.zx.z80.PathTimer;
import velour.zx.z80.Ula;

/**
 * What any oscillator does when it is due: a hop, a pin, or one edge of a wide pulse. SP points into its record. Every
 * way out leaves the time in HL, the hops plus 1 in B, the rest of a pulse that is high in C, when it is next due in A,
 * and its own cost in DE.
 */
final class EventCode {
    /** More idle oscillators than this seldom hop in one pass. */
    private static final int MOST_HOPS_AT_ONCE = 2;

    private final Code code;
    private final EngineSpec spec;
    private final SpeakerCode speaker;
    private final IntervalCode intervals;

    EventCode(Code code, EngineSpec spec) {
        this.code = code;
        this.spec = spec;
        this.speaker = new SpeakerCode(code, spec);
        this.intervals = new IntervalCode(code, spec);
    }

    void write() {
        code.constant("silent", Units.SILENT);
        code.constant("hop", Units.HOP);
        writeExactWait();
        writeRests();
        code.comment("An oscillator is due. SP points at its time, and IY at the code that stores its state");
        code.add("", "@event:");
        code.addIf(spec.has(Feature.MUTING), "", "cp 0 =@muted : jr c,@mute");
        code.add("", "pop hl : pop bc : djnz @hop_on : pop de ; D is the width, and E its hops");
        code.addIf(spec.has(Feature.EXACT_EDGES), "", "bit 7,e : &jr nz,@exact");
        code.add("", "@edge: : ld a,c : or a : jr nz,@fall : ld a,d : sub @silent");
        if (spec.has(Feature.PINS)) {
            code.add("", "!jr nc,@wide : @pin: : ld b,d");
            speaker.writePin();
            code.addIf(speaker.mixes(), "", "ld a,d");
            code.add("", """
                    add a,@pin_steps : rrca : rrca : ld e,a : and 63 : ld d,a : add ix,de ; what it took over a fall
                    pad @pin_wait""");
            code.add("", changingHops() ? "xor a : jr @interval" : "jr @interval");
        }
        code.add("", "@wide: : jr z,@no_pulse : ld c,a : ld b,e : @rise:");
        speaker.writeEdge();
        code.addIf(changingHops(), "", "ex de,hl : ld hl,@to_risen_hops : add hl,sp : ld (hl),b : ex de,hl");
        code.add("", "ld a,h : add a,c : ld de,@rise_cost : jp (iy) | @osc0_done");
        code.add("", "@fall:");
        speaker.writeEdge();
        if (changingHops()) {
            RecordLayout layout = new RecordLayout(spec);
            code.constant("to_risen_hops", layout.risenHops() - layout.offset(Slot.PERIOD_LOW));
            code.add("", """
                    ; The period's hops leave out those of the width as it is now. A gets those that the rise did not take
                    ld a,e : ex de,hl : ld hl,@to_risen_hops : add hl,sp : sub (hl) : ex de,hl""");
        }
        intervals.write();
    }

    private boolean changingHops() {
        return spec.has(Feature.CHANGING_HOPS);
    }

    private void writeRests() {
        if (spec.has(Feature.MUTING)) {
            code.add("", """
                    ; A muted oscillator ends its pulse, and then rests
                    @mute: : pop hl : pop bc : pop de : ld a,c : or a : ?jp nz,@fall
                    ld de,@mute_cost : jr @rest""");
        }
        code.add("", "; An oscillator with nothing to do moves its time on by a hop\n@no_pulse:");
        intervals.writeListCheck();
        code.add("", """
                ld de,@silent_cost
                @rest: : ld b,1 : jr @add_hop
                @hop_on: : ld de,@hop_cost
                @add_hop: : ld a,h : xor @hop : ld h,a : add a,c : jp (iy) | @osc0_done""");
    }

    private void writeExactWait() {
        code.addIf(spec.has(Feature.EXACT_EDGES), "", """
                ; Waits until a fixed time after the event was due, so that the polling adds no jitter
                @exact: : ld a,h : add a,c : add a,@exact_delay : ld d,a
                ld a,l : sub ixl : ld e,a : ld a,d : sbc a,ixh : jp p,@early
                ld de,@late_cost : jr @waited
                @early: : ld d,a : ld a,e : and 192 : ld e,a : add ix,de
                rla : rl d : rla : rl d : ld b,d : inc b : ?djnz $ : ld de,@early_cost
                @waited: : add ix,de : dec sp : dec sp : pop de : res 7,e
                ; Its fall could be held up too, so a wide pulse is made as a long pin, unless it is too long
                ld a,e : dec a : or c : add a,255 : sbc a,a : or d : sub @silent+1 : cp @longest_pin
                @long_test: : !jr nc,@edge | end
                @long_pin: : add a,a : add a,a : inc a : ld d,a : sub @silent : pad @long_wait : jr @pin""");
    }

    /** Returns the T-states by which exact edges trail: as long as the idle oscillators and a tick can hold one up. */
    static int exactDelay(EngineSpec spec, PathTimer timer, Map<String, Double> costs) {
        double idle = Math.min(MOST_HOPS_AT_ONCE, spec.count() - 1) * costs.getOrDefault("silent_cost", 0.0);
        double tick = costs.getOrDefault("sequencer_tick_cost", 0.0) + timer.through("wake", "woken");
        return (int) (timer.through("loop", "loop") + idle + tick);
    }

    /** Fills in what depends on the time of the code, once the loop is written too. */
    void time(Ula ula) {
        PathTimer timer = new PathTimer(code);
        intervals.time(timer);
        if (spec.has(Feature.EXACT_EDGES)) {
            int usual = Instruction.of("jr nc,E").tStatesTaken() + timer.through("edge", "pin");
            int wait = usual - timer.through("long_test", "long_pin", "pin");
            code.fill(
                    "long_wait",
                    List.of(),
                    IntStream.iterate(Math.max(0, wait), time -> time + 1)
                            .filter(Code::canWait)
                            .findFirst()
                            .orElseThrow());
            code.constant("longest_pin", Units.LONGEST_EXACT_PIN);
            code.constant("exact_delay", exactDelay(spec, timer, timer.costs(ula)) / Units.UNIT + 1);
        }
        if (spec.has(Feature.PINS)) {
            // The clock gets a fall's cost after a pin, so the pin adds only the difference, in whole steps. The
            // rotations leave about a T-state in E, which covers the ULA's delay of the second write.
            int more = timer.through("edge", "pin", "interval") - timer.through("edge", "fall", "interval");
            int wait = 0;
            while (!Code.canWait(wait) || (more + wait) % Units.PIN_STEP != 0) {
                wait++;
            }
            code.fill("pin_wait", List.of(), wait);
            code.constant("pin_steps", (more + wait) / Units.PIN_STEP - 1 + (speaker.mixes() ? 0 : Units.SILENT));
        }
    }
}
