package velour.zx.player;

import java.util.Collections;
import velour.zx.z80.Code;
import velour.zx.z80.Instruction;
import velour.zx.z80.PathTimer;

/** The end of an event that ended a pulse: finds when the next one starts, by the oscillator's {@link PulseSource}. */
final class IntervalCode {
    private final Code code;
    private final EngineSpec spec;

    IntervalCode(Code code, EngineSpec spec) {
        this.code = code;
        this.spec = spec;
    }

    void write() {
        code.add(
                "", "; The pulse is over. DE is the period, C its hops and B the source\n@interval: : pop de : pop bc");
        code.addIf(spec.hasSources(), "", "djnz @not_tone");
        code.addIf(
                spec.has(Feature.CHANGING_HOPS),
                "",
                "add a,c : dec a : ld c,a : rla : sbc a,a : cpl : and c : ld c,a : inc c ; A more hops, and at least none");
        code.add("", "add hl,de : ld b,c : ld c,0 : ld a,h : ld de,@tone_cost : jp (iy) | @osc0_done");
        code.addIf(spec.hasSources(), "", "@not_tone:");
        if (spec.has(Feature.LISTS)) {
            code.addIf(spec.hasGaps(), "", "djnz @noise");
            writeList();
        }
        if (spec.hasGaps()) {
            writeNoise();
        }
    }

    /** Writes the start of an event with no pulse, which goes on with its list if it has one. */
    void writeListCheck() {
        if (spec.has(Feature.LISTS)) {
            code.constant("list_source", PulseSource.LIST.code());
            code.add("", """
                    pop de : pop bc : ld a,b : cp @list_source : !jr nz,@no_list
                    @list_rest: : ld a,c : ld bc,@list_rest_time : add ix,bc : ld c,a : jp @list
                    @no_list: : ld c,0""");
        }
    }

    private void writeList() {
        RecordLayout layout = new RecordLayout(spec);
        boolean longPulses = spec.has(Feature.LONG_LIST_PULSES);
        code.constant("list_to_width", layout.offset(Slot.LIST_LOW) - layout.offset(Slot.WIDTH));
        code.add("", "; Reads a gap and the next width. A gap of 0 waits the period, and goes to another entry");
        code.add("", "@list: : ld (@list_time),hl");
        code.addIf(spec.hasGaps(), "", "pop hl : pop hl");
        code.add("", """
                ld a,c : pop bc : ld hl,@lists : add hl,bc : inc (hl) : dec (hl) : !jr nz,@list_more
                @list_last: : ld bc,@list_last_time : add ix,bc : pop bc : push bc : jr @list_width
                @list_more: : ld d,(hl) : ld e,0 : ld a,1 : inc bc : inc bc""");
        code.addIf(longPulses, "", "inc bc");
        code.add("", "@list_width: : push bc : inc hl : ld c,(hl)");
        code.addIf(longPulses, "", "inc hl : ld b,(hl)");
        code.add("", "ld hl,0-@list_to_width : add hl,sp : ld (hl),c");
        code.addIf(longPulses, "", "dec hl : ld (hl),b");
        code.add(
                "",
                "ld b,a : ld c,0 : ld hl,0 =@list_time : add hl,de : ld a,h : ld de,@list_cost : jp (iy) | @osc0_done");
    }

    private void writeNoise() {
        code.add("", """
                ; Noise: the gap is DE and a random part, doubled some times, and C 256ths of a unit
                @noise: : ld a,l : add a,c : ld l,a : ?jr nc,$+3 : inc h : ld (@noise_time),hl""");
        if (spec.hasEvenGaps() && spec.has(Feature.WHITE_GAPS)) {
            code.constant("white_source", PulseSource.WHITE_GAPS.code() - (spec.has(Feature.LISTS) ? 2 : 1));
            code.add("", "ld a,b : cp @white_source : jr z,@white_start");
        }
        if (spec.hasEvenGaps()) {
            writeEvenGap();
        }
        if (spec.has(Feature.WHITE_GAPS)) {
            code.addIf(spec.hasEvenGaps(), "", "jr @scale");
            code.add("white", "@start: : pop bc : @draw:");
            RandomCode.write(code, "white", spec.seed());
            code.add("white", "cp b : ?jr nc,@again : and c : pop bc : ld l,a : ld h,0 : add hl,de : ld de,@gap_cost");
        }
        code.add("", """
                @scale: : ld b,c : @doubled: : ?djnz @double
                ld a,l : and @hop-1 : add hl,hl : ld b,h : inc b : ld c,0
                ld hl,0 =@noise_time : add a,h : ld h,a : jp (iy) | @osc0_done
                @double: : add hl,hl : pad @double_wait : jr @doubled""");
        code.addIf(spec.hasEvenGaps(), "even", "@again: : pad @wait : jr @draw");
        code.addIf(spec.has(Feature.WINDOWS), "even", "@overdue: : ld hl,0 : jr @found");
        code.addIf(
                spec.has(Feature.WHITE_GAPS),
                "white",
                "@again: : ld l,c : ld h,0 : inc hl : add hl,de : ex de,hl : pad @wait : jr @draw");
    }

    /** In windows, each gap gives back the random part of the one before, so that the pulses never drift. */
    private void writeEvenGap() {
        code.add("even", "pop bc : @draw:");
        RandomCode.write(code, "even", spec.seed());
        code.add("even", "and c : cp b : ?jr nc,@again : pop bc : ld l,a");
        if (!spec.has(Feature.WINDOWS)) {
            code.add("even", "ld h,0 : add hl,de");
        } else {
            code.add(
                    "even",
                    spec.has(Feature.EVEN_GAPS)
                            ? "ld h,b : ld a,c : rla : sbc a,a : and l : ld b,a : ld a,l : sub h"
                            : "sub b : ld b,l");
            code.add("even", """
                    push bc : res 7,c : ld l,a : sbc a,a : ld h,a : add hl,de
                    bit 7,h : ?jr nz,@overdue : @found:""");
        }
        code.add("even", "ld de,@gap_cost");
    }

    /** Gives each side route and each loop the time that the main route does not count. */
    void time(PathTimer timer) {
        if (spec.has(Feature.LISTS)) {
            int rest = timer.through("edge", "list_rest", "list") - timer.through("edge", "fall", "list");
            int last =
                    timer.through("list", "list_last", "list_width") - timer.through("list", "list_more", "list_width");
            code.constant("list_rest_time", Units.fine(rest) & 0xFFFF);
            code.constant("list_last_time", Units.fine(last) & 0xFFFF);
        }
        if (spec.hasGaps()) {
            countWholeUnits(timer, "double", "double_wait");
        }
        if (spec.hasEvenGaps()) {
            countWholeUnits(timer, "even_again", "even_wait");
        }
        if (spec.has(Feature.WHITE_GAPS)) {
            countWholeUnits(timer, "white_again", "white_wait");
        }
    }

    /** Pads a loop to whole units and adds them to the clock, which needs no free register. */
    private void countWholeUnits(PathTimer timer, String loop, String pad) {
        int each = Instruction.of("inc ixh").tStates();
        int time = timer.through(loop, loop);
        int units = 1;
        while (!Code.canWait(units * (Units.UNIT - each) - time)) {
            units++;
        }
        code.fill(pad, Collections.nCopies(units, "inc ixh"), units * (Units.UNIT - each) - time);
    }
}
