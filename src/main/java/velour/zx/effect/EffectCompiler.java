package velour.zx.effect;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import velour.song.Song;
import velour.zx.effect.EffectPlayer.EffectData;
import velour.zx.player.CallOptions;
import velour.zx.score.EffectScore;
import velour.zx.score.SongWarning;
import velour.zx.z80.Code;
import velour.zx.z80.Ula;

/** Finds the songs of a bank that the effects player plays well, and builds the smallest player for any of them. */
public final class EffectCompiler {
    /** At least what a slice spends on its call and its return, in T-states. */
    private static final int CALL_ALLOWANCE = 2000;

    private record PlayableEffect(List<TickTarget> ticks, List<SongWarning> warnings) {
        int slowestTurn() {
            return ticks.stream().mapToInt(tick -> tick.loop().most()).max().orElseThrow();
        }
    }

    private final Map<Integer, PlayableEffect> effects = new TreeMap<>();
    private final CallOptions options;
    private final int clock;

    /** Looks at some songs, each by its number in the bank. */
    public EffectCompiler(Map<Integer, Song> songs, Ula ula, CallOptions options) {
        this.options = options;
        this.clock = ula.clock();
        TurnTimes times = new TurnTimes(ula);
        songs.forEach((number, song) -> EffectScore.of(song)
                .flatMap(score ->
                        TargetFinder.find(score, times).map(ticks -> new PlayableEffect(ticks, score.warnings())))
                .filter(this::fitsFramesAndSlices)
                .ifPresent(effect -> effects.put(number, effect)));
    }

    /** A frame must hold a whole tick and a few turns, and a slice must hold a turn. */
    private boolean fitsFramesAndSlices(PlayableEffect effect) {
        return !effect.ticks().isEmpty()
                && effect.ticks().stream().allMatch(tick -> FrameTimes.holds(tick, options))
                && (!options.sliced()
                        || effect.slowestTurn() <= options.slice() - CALL_ALLOWANCE - FrameTimes.LONGEST_GAP);
    }

    /** Returns the numbers of the songs that the player can play. */
    public Set<Integer> playable() {
        return effects.keySet();
    }

    /** Returns what the player will not play as one of those is written. */
    public List<SongWarning> warnings(int number) {
        return effect(number).warnings();
    }

    private PlayableEffect effect(int number) {
        return Objects.requireNonNull(effects.get(number));
    }

    /** Returns a player with one or more of those songs. Its levels slide if that saves more bytes than it takes. */
    public EffectPlayer compile(Collection<Integer> numbers) {
        List<TickTarget> ticks = numbers.stream()
                .flatMap(number -> effect(number).ticks().stream())
                .toList();
        return Stream.of(false, true)
                .map(levelSlides -> compile(numbers, PlayerParts.of(ticks, clock, levelSlides)))
                .min(Comparator.comparingInt(this::size))
                .orElseThrow();
    }

    private EffectPlayer compile(Collection<Integer> numbers, PlayerParts parts) {
        FrameTimes times = new FrameTimes(parts, options);
        Map<Integer, EffectData> data = new TreeMap<>();
        for (int number : numbers) {
            List<TickTarget> ticks = effect(number).ticks();
            byte[] blocks = new BlockSearch(ticks, new BlockFitter(ticks, parts, times, clock)).search();
            data.put(number, new EffectData(blocks, effect(number).slowestTurn()));
        }
        return new EffectPlayer(parts, times, data, options.sliced());
    }

    private int size(EffectPlayer player) {
        Code code = new Code();
        player.write(code, options, 0);
        return code.size();
    }
}
