package velour.zx.player;

import java.util.Map;
import velour.zx.z80.Code;
import velour.zx.z80.PathTimer;

/**
 * The engine's way back to the game when a slice is over, and its way in again. The loop checks the slice's time after
 * every event, so a slice overruns that time by one event or one step of the sequencer at most.
 */
final class SliceCode {
    /** The ULA's worst delays, beyond the mean that the clock counts, as a share of the time of the densest pins. */
    private static final double WORST_DELAYS = 0.04;

    /** The most draws that one gap takes, anywhere in the generator's cycle. */
    private static final int MOST_DRAWS = RandomCode.longestRun();

    private static final int MOST_DOUBLINGS = 7;
    private static final int LONGEST_WRITE = 10;

    private final Code code;
    private final EngineSpec spec;

    SliceCode(Code code, EngineSpec spec) {
        this.code = code;
        this.spec = spec;
    }

    void write() {
        code.add("slice", """
                ; Counts the hops of a slice. After the last, keeps the registers and returns to the game
                @hop: : begin : ld a,(hl) : xor @@hop : ld (hl),a : ld de,@check_cost : add ix,de
                ld hl,0 =@hops : dec hl : ld (@hops),hl : bit 7,h : !jp z,@@loop
                ld sp,@kept+8 : push ix : ex af,af' : push af : exx : push de : push hl
                ld hl,@resume : jp @@paused | @out : @out:
                @resume: : ld sp,@kept : pop hl : pop de : exx : ld b,a : pop af : and @@speaker : or b : ex af,af'
                pop ix : ld a,ixh : add a,@units : ld (@due),a : ld hl,@all_hops : ld (@hops),hl : jp @@loop
                @due:""");
        code.bytes(new byte[1]);
        code.label("slice_kept");
        code.bytes(new byte[8]);
    }

    /** Sets the length of slices, so that none spends more than so many T-states in the engine. */
    void time(PathTimer timer, Map<String, Double> costs, int tStates) {
        double longest = longestStep(timer, costs);
        double leaving = timer.through("slice_hop", "slice_out");
        int copying = spec.count() * timer.through("engine_lane", "engine_lane");
        int starting = timer.through("engine_start", EngineCode.TICK) + copying;
        setLength("first_slice_units", "first_slice_hops", tStates - starting - longest - leaving);
        setLength("slice_units", "slice_all_hops", tStates - timer.through("slice_resume", "loop") - longest - leaving);
    }

    private void setLength(String units, String hops, double tStates) {
        int length = (int) Math.max(0, tStates * (1 - WORST_DELAYS) / Units.UNIT - 1);
        code.constant(units, length % Units.HOP);
        code.constant(hops, length / Units.HOP);
    }

    /** Returns the most T-states between two checks of the slice's time. */
    private double longestStep(PathTimer timer, Map<String, Double> costs) {
        double event = 0;
        double sequencer = 0;
        for (Map.Entry<String, Double> cost : costs.entrySet()) {
            if (cost.getKey().startsWith(SequencerCode.SCOPE)) {
                sequencer = Math.max(sequencer, cost.getValue());
            } else {
                event = Math.max(event, cost.getValue());
            }
        }
        if (spec.has(Feature.PINS)) {
            event += timer.through("pin", "interval") + Units.pin(Units.SILENT);
        }
        double noise = 0;
        if (spec.hasGaps()) {
            String again = spec.has(Feature.WHITE_GAPS) ? "white_again" : "even_again";
            noise = MOST_DRAWS * timer.through(again, again) + MOST_DOUBLINGS * timer.through("double", "double");
        }
        double loop = timer.through("loop", "loop");
        double exact = spec.has(Feature.EXACT_EDGES)
                ? timer.through("exact", "early", "edge")
                        + EventCode.exactDelay(spec, timer, costs)
                        + (Units.LONGEST_EXACT_PIN + 2) * Units.UNIT
                : 0;
        // Counting the lanes' waits and starting a lane come with no poll between them.
        return loop + Math.max(event + Math.max(noise, exact), 2 * sequencer + LONGEST_WRITE * Units.UNIT / 2.0);
    }
}
