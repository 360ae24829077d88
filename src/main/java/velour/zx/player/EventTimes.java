package velour.zx.player;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import velour.zx.z80.Code;
import velour.zx.z80.Instruction;
import velour.zx.z80.PathTimer;
import velour.zx.z80.Ula;

/**
 * The T-states of what an engine does, for judging how much it can play at once.
 *
 * @param loop a pass of the loop in which nothing is due
 * @param hop an event that only moves the time on
 * @param rise the start of a wide pulse
 * @param lead how much sooner after it is due a fall comes than a rise, which narrows every wide pulse
 * @param pin what a pin adds, besides its width, to the event that ends a pulse
 * @param tone the event that ends a pulse of a tone
 * @param noise the same for noise, with one draw more than the least
 * @param list the same for a pulse list
 * @param held a bit of held noise
 * @param exact the least that waiting for its exact time adds to an event
 * @param exactWait the most that it waits besides
 * @param command a command of a lane, with the pass that follows it
 */
public record EventTimes(
        double loop,
        double hop,
        double rise,
        double lead,
        double pin,
        double tone,
        double noise,
        double list,
        double held,
        double exact,
        double exactWait,
        double command) {
    /**
     * Times an engine that has some oscillators, and every voice, since a song's features are not known until it is
     * tuned. Of those it heeds only muting.
     */
    public static EventTimes of(EngineSpec spec, Ula ula) {
        Set<Feature> features = EnumSet.complementOf(EnumSet.of(Feature.MUTING));
        features.addAll(spec.features());
        // Counting this would thin every song's noise. A song that has it takes the time from the share kept spare.
        features.remove(Feature.CHANGING_HOPS);
        List<EngineSpec.OscillatorSpec> oscillators = spec.oscillators().stream()
                .map(each -> new EngineSpec.OscillatorSpec(each.group(), each.ored(), true))
                .toList();
        Code code = new Code();
        CommandSet commands =
                new CommandSet(List.of(), Map.of(CommandSet.CommandKind.WAIT, 1, CommandSet.CommandKind.END, 1));
        Map<String, Double> costs = new EngineCode(
                        new EngineSpec(oscillators, features, 0), SequencerSpec.plain(commands), false, ula)
                .write(code, CallOptions.PLAIN, 0);
        PathTimer timer = new PathTimer(code);
        long lacking = spec.oscillators().stream().filter(each -> !each.holds()).count();
        int loop = (int) (timer.through("loop", "loop") - lacking * poll());
        return new EventTimes(
                loop,
                cost(costs, "hop_cost"),
                cost(costs, "rise_cost"),
                timer.through("edge", "rise") - timer.through("edge", "fall"),
                timer.through("edge", "pin", "interval")
                        - timer.through("edge", "fall", "interval")
                        - Units.THINNEST_PIN,
                cost(costs, "tone_cost"),
                cost(costs, "even_gap_cost") + timer.through("even_again", "even_again") / 2.0,
                cost(costs, "list_cost"),
                (cost(costs, "osc0_held_same_cost") + cost(costs, "osc0_held_flip_cost")) / 2,
                cost(costs, "early_cost"),
                EventCode.exactDelay(spec, timer, costs),
                cost(costs, "sequencer_wait_rest_cost") + loop);
    }

    /** Returns the T-states that each oscillator, and each generator of held noise, adds to the loop. */
    public static int poll() {
        return Instruction.of("cp N").tStates() + Instruction.of("jp m,W").tStates();
    }

    private static double cost(Map<String, Double> costs, String name) {
        return Objects.requireNonNull(costs.get(name), name);
    }
}
