package velour.zx.score;

import java.util.ArrayList;
import java.util.List;
import velour.song.Mix;
import velour.song.Song;
import velour.zx.player.EngineSpec;
import velour.zx.score.OscillatorPlan.PlannedOscillator;

/** Lays the oscillators of several songs on those of one engine. A song leaves idle the ones that it does not need. */
public final class SharedPlans {
    private SharedPlans() {}

    /** Returns the plans, each with idle oscillators added, so that all have as many and mix them alike. */
    public static List<OscillatorPlan> of(List<OscillatorPlan> plans) {
        boolean ringsOred = plans.stream()
                .flatMap(plan -> plan.oscillators().stream())
                .anyMatch(each -> each.second() && each.mix() == Mix.OR);
        List<List<List<PlannedOscillator>>> songs =
                plans.stream().map(SharedPlans::places).toList();
        List<Boolean> ored = new ArrayList<>();
        for (List<List<PlannedOscillator>> song : songs) {
            int at = 0;
            for (List<PlannedOscillator> place : song) {
                int found = ored.subList(at, ored.size()).indexOf(isOred(place));
                if (found < 0) {
                    ored.add(isOred(place));
                }
                at = found < 0 ? ored.size() : at + found + 1;
            }
        }
        List<OscillatorPlan> shared =
                songs.stream().map(song -> fill(song, ored, ringsOred)).toList();
        List<EngineSpec.OscillatorSpec> all = shared.get(0).fullSpec(0).oscillators();
        if (all.get(all.size() - 1).group() >= EngineSpec.MAX_GROUPS || all.size() > 2 * OscillatorPlan.MAX_CHANNELS) {
            throw new IllegalArgumentException(
                    "the songs have their \"or\" channels in too many different places for one"
                            + " engine; put them last in each song, or make two banks");
        }
        return shared;
    }

    /** Returns each oscillator by itself, but a ring's two together if they are ORed with the rest. */
    private static List<List<PlannedOscillator>> places(OscillatorPlan plan) {
        List<List<PlannedOscillator>> places = new ArrayList<>();
        for (PlannedOscillator each : plan.oscillators()) {
            if (!each.second() || each.mix() != Mix.OR) {
                places.add(new ArrayList<>());
            }
            places.get(places.size() - 1).add(each);
        }
        return places;
    }

    private static boolean isOred(List<PlannedOscillator> place) {
        return place.get(0).mix() == Mix.OR;
    }

    private static OscillatorPlan fill(List<List<PlannedOscillator>> song, List<Boolean> ored, boolean ringsOred) {
        List<PlannedOscillator> all = new ArrayList<>();
        int next = 0;
        for (boolean isOred : ored) {
            boolean used = next < song.size() && isOred(song.get(next)) == isOred;
            List<PlannedOscillator> place = used ? song.get(next++) : List.of();
            all.addAll(place);
            for (int i = place.size(); i < (isOred && ringsOred ? 2 : 1); i++) {
                all.add(new PlannedOscillator(Song.MAX_CHANNELS, i > 0, isOred ? Mix.OR : Mix.XOR, false));
            }
        }
        return new OscillatorPlan(List.copyOf(all));
    }
}
