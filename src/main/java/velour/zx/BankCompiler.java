package velour.zx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import velour.engine.Renderer;
import velour.engine.SongStream;
import velour.signal.BitStream;
import velour.signal.ResampledStream;
import velour.song.Song;
import velour.zx.data.EngineProgram;
import velour.zx.effect.EffectCompiler;
import velour.zx.effect.EffectPlayer;
import velour.zx.player.CallOptions;
import velour.zx.player.EntryCode;
import velour.zx.player.StreamPlayer;
import velour.zx.preview.ProgramStream;
import velour.zx.score.OscillatorPlan;
import velour.zx.score.Score;
import velour.zx.score.ScoreWriter;
import velour.zx.score.SharedPlans;
import velour.zx.score.SongWarning;
import velour.zx.z80.Code;

/** Gives each piece of a bank to a player: streams to the stream player, and songs to the effects player or the engine. */
final class BankCompiler {
    /**
     * A piece in its player.
     *
     * @param bytes of its data
     * @param leftOut of those, the bytes that are not in the program, because no memory could hold them
     * @param ticks the engine's ticks in one pass, or {@link ProgramStream#NEVER} if it ends by itself
     */
    record Compiled(EntryCode.PieceEntry piece, long bytes, long leftOut, long ticks, List<String> warnings) {}

    private record PlannedSong(int number, OscillatorPlan plan) {}

    private static final int WORD = 2;

    /** No bank with an engine is smaller than this. */
    private static final int LEAST_ENGINE_BYTES = 500;

    private final List<ZxBank.Piece> pieces;
    private final ZxProgram.Target target;
    private final EffectCompiler effects;

    /** Each by its number. */
    private final Map<Integer, Song> songs = new TreeMap<>();

    private final Map<Integer, Compiled> streams;

    /** What the engine plays depends on its oscillators, which most ways to share out the songs leave the same. */
    private final Map<Integer, OscillatorPlan> plans = new HashMap<>();

    private final Map<PlannedSong, Score> scores = new HashMap<>();

    BankCompiler(List<ZxBank.Piece> pieces, ZxProgram.Target target) {
        this.pieces = pieces;
        this.target = target;
        Map<Integer, BitStream> given = new TreeMap<>();
        for (int i = 0; i < pieces.size(); i++) {
            int number = i;
            Optional.ofNullable(pieces.get(i).stream).ifPresent(stream -> given.put(number, stream));
            Optional.ofNullable(pieces.get(i).song).ifPresent(song -> songs.put(number, song));
        }
        streams = given.isEmpty() ? Map.of() : compileStreams(given);
        effects = new EffectCompiler(songs, target.ula, target.options.calls());
    }

    static Code code(List<Compiled> pieces, ZxProgram.Target target) {
        List<EntryCode.PieceEntry> entries =
                pieces.stream().map(Compiled::piece).toList();
        CallOptions calls = target.options.calls();
        boolean onlyEffects = entries.stream().allMatch(entry -> entry.player() instanceof EffectPlayer);
        return EntryCode.bank(entries, onlyEffects ? calls.unstoppable() : calls);
    }

    /**
     * Returns the smallest of three banks: the effects player has all that it can play, or nothing, or those effects whose
     * data is smaller there. An effect never moves to the engine if that would bring a new warning.
     */
    List<Compiled> compile() {
        List<Integer> playable = List.copyOf(effects.playable());
        List<Compiled> apart = compile(playable);
        if (playable.isEmpty() || size(apart) < LEAST_ENGINE_BYTES || !shareOneEngine()) {
            return apart;
        }
        List<Compiled> together = compile(List.of());
        List<Integer> worse = playable.stream()
                .filter(number -> !apart.get(number)
                        .warnings()
                        .containsAll(together.get(number).warnings()))
                .toList();
        List<Integer> kept = playable.stream()
                .filter(number -> worse.contains(number)
                        || apart.get(number).bytes() <= together.get(number).bytes())
                .toList();
        List<List<Compiled>> banks = new ArrayList<>(List.of(apart));
        if (worse.isEmpty()) {
            banks.add(together);
        }
        if (!kept.isEmpty() && !kept.equals(playable)) {
            banks.add(compile(kept));
        }
        return banks.stream().min(Comparator.comparingInt(this::size)).orElseThrow();
    }

    private int size(List<Compiled> bank) {
        return code(bank, target).size();
    }

    private boolean shareOneEngine() {
        try {
            sharedPlans(List.copyOf(songs.keySet()));
            return true;
        } catch (IllegalArgumentException refused) {
            return false;
        }
    }

    /** Gives some songs to the effects player, and the rest to the engine. */
    private List<Compiled> compile(List<Integer> small) {
        Map<Integer, Compiled> compiled = new TreeMap<>(streams);
        if (!small.isEmpty()) {
            addEffects(small, compiled);
        }
        List<Integer> rest = songs.keySet().stream()
                .filter(number -> !small.contains(number))
                .toList();
        if (!rest.isEmpty()) {
            addSongs(rest, compiled);
        }
        return List.copyOf(compiled.values());
    }

    private void addEffects(List<Integer> numbers, Map<Integer, Compiled> compiled) {
        EffectPlayer player = effects.compile(numbers);
        for (int number : numbers) {
            List<String> warnings = texts(effects.warnings(number));
            compiled.put(
                    number, new Compiled(player.piece(number), player.bytes(number), 0, ProgramStream.NEVER, warnings));
        }
    }

    private void addSongs(List<Integer> numbers, Map<Integer, Compiled> compiled) {
        List<OscillatorPlan> shared = sharedPlans(numbers);
        List<Score> written = new ArrayList<>();
        for (int i = 0; i < numbers.size(); i++) {
            written.add(scores.computeIfAbsent(
                    new PlannedSong(numbers.get(i), shared.get(i)),
                    each -> ScoreWriter.write(song(each.number()), each.plan(), target.ula)));
        }
        EngineProgram engine = new EngineProgram(written, target.ula, true);
        for (int i = 0; i < numbers.size(); i++) {
            Score score = written.get(i);
            long bytes = Math.round(Arrays.stream(engine.laneBytes(i))
                            .map(lane -> lane + WORD)
                            .sum())
                    + engine.listBytes(i);
            long ticks = score.ticksIn(SongStream.of(song(numbers.get(i))).seconds() * target.ula.clock());
            compiled.put(numbers.get(i), new Compiled(engine.piece(i), bytes, 0, ticks, texts(score.warnings())));
        }
    }

    private static List<String> texts(List<SongWarning> warnings) {
        return warnings.stream().map(SongWarning::text).toList();
    }

    private Song song(int number) {
        return Objects.requireNonNull(songs.get(number));
    }

    private List<OscillatorPlan> sharedPlans(List<Integer> numbers) {
        return SharedPlans.of(numbers.stream()
                .map(number -> plans.computeIfAbsent(number, this::plan))
                .toList());
    }

    private OscillatorPlan plan(int number) {
        try {
            return OscillatorPlan.of(song(number), Renderer.ALL_CHANNELS);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    ZxBank.describe(number, pieces.get(number).name()) + ": " + e.getMessage(), e);
        }
    }

    /** All streams play at one rate: the nearest to the fastest one's, and at most the usual one. */
    private Map<Integer, Compiled> compileStreams(Map<Integer, BitStream> given) {
        int fastest = given.values().stream().mapToInt(BitStream::bitRate).max().orElseThrow();
        int rate = target.streamRate(Math.min(fastest, target.streamRate()));
        List<Integer> numbers = List.copyOf(given.keySet());
        List<BitStream> originals = List.copyOf(given.values());
        List<BitStream> played = originals.stream()
                .map(stream -> stream.bitRate() == rate ? stream : new ResampledStream(stream, rate))
                .toList();
        List<byte[]> packed = played.stream()
                .map(stream -> fitsMemory(stream) ? ZxProgram.pack(stream) : new byte[0])
                .toList();
        StreamPlayer player = new StreamPlayer(StreamPlayer.tStatesFor(target.ula, rate), packed, false);
        Map<Integer, Compiled> compiled = new TreeMap<>();
        for (int i = 0; i < numbers.size(); i++) {
            long bytes = ZxProgram.packedSize(played.get(i));
            long leftOut = fitsMemory(played.get(i)) ? 0 : bytes;
            List<String> warnings = streamWarnings(originals.get(i), rate);
            compiled.put(
                    numbers.get(i),
                    new Compiled(player.piece(i), bytes + WORD, leftOut, ProgramStream.NEVER, warnings));
        }
        return compiled;
    }

    private static boolean fitsMemory(BitStream stream) {
        return ZxProgram.packedSize(stream) < ZxProgram.MEMORY_END;
    }

    private static List<String> streamWarnings(BitStream stream, int rate) {
        List<String> warnings = new ArrayList<>();
        if (stream.bitRate() != rate) {
            warnings.add("the stream player runs at " + rate + " bits a second, so its " + stream.bitRate()
                    + " are resampled");
        }
        if (stream.loopStart().isPresent()) {
            warnings.add("the stream player plays it once, without its loop");
        }
        return warnings;
    }
}
