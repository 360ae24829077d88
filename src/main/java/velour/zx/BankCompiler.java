package velour.zx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import velour.engine.Renderer;
import velour.engine.SongStream;
import velour.signal.BitStream;
import velour.signal.ResampledStream;
import velour.song.Song;
import velour.zx.data.EngineProgram;
import velour.zx.player.BlockPlayer;
import velour.zx.player.EntryCode;
import velour.zx.player.StreamPlayer;
import velour.zx.preview.ProgramStream;
import velour.zx.score.BlockWriter;
import velour.zx.score.OscillatorPlan;
import velour.zx.score.Score;
import velour.zx.score.ScoreWriter;
import velour.zx.score.SharedPlans;
import velour.zx.score.SongWarning;
import velour.zx.z80.Code;

/** Gives each piece of a bank to a player: streams to the stream player, plain effects to theirs, the rest to the engine. */
final class BankCompiler {
    /**
     * A piece in its player.
     *
     * @param bytes of its data
     * @param leftOut of those, the bytes that are not in the program, because no memory could hold them
     * @param ticks the engine's ticks in one pass, or {@link ProgramStream#NEVER} if it ends by itself
     */
    record Compiled(EntryCode.PieceEntry piece, long bytes, long leftOut, long ticks, List<String> warnings) {}

    private static final int WORD = 2;

    /** With more plain effects than this, their own player always pays. */
    private static final int FEW_EFFECTS = 8;

    private final List<ZxBank.Piece> pieces;
    private final ZxProgram.Target target;

    /** Each by its number. */
    private final Map<Integer, Song> songs = new TreeMap<>();

    private final Map<Integer, BitStream> streams = new TreeMap<>();
    private final Map<Integer, BlockWriter.EffectBlocks> effects = new TreeMap<>();

    BankCompiler(List<ZxBank.Piece> pieces, ZxProgram.Target target) {
        this.pieces = pieces;
        this.target = target;
        BlockPlayer.Times times = BlockPlayer.times(target.ula, target.options.calls());
        for (int i = 0; i < pieces.size(); i++) {
            int number = i;
            Optional.ofNullable(pieces.get(i).stream).ifPresent(stream -> streams.put(number, stream));
            Optional.ofNullable(pieces.get(i).song).ifPresent(song -> songs.put(number, song));
        }
        songs.forEach((number, song) ->
                BlockWriter.write(song, times, target.ula.clock()).ifPresent(effect -> effects.put(number, effect)));
    }

    static Code code(List<Compiled> pieces, ZxProgram.Target target) {
        return EntryCode.bank(pieces.stream().map(Compiled::piece).toList(), target.options.calls());
    }

    /** A few plain effects go to an engine that is there anyway, if that is smaller and it plays them as written. */
    List<Compiled> compile() {
        List<Compiled> apart = compile(effects);
        if (effects.isEmpty() || effects.size() == songs.size() || effects.size() > FEW_EFFECTS) {
            return apart;
        }
        List<Compiled> together = compile(Map.of());
        boolean whole = effects.keySet().stream()
                .allMatch(number -> together.get(number).warnings().isEmpty());
        return whole && code(together, target).size() < code(apart, target).size() ? together : apart;
    }

    private List<Compiled> compile(Map<Integer, BlockWriter.EffectBlocks> plain) {
        Map<Integer, Compiled> compiled = new TreeMap<>();
        BlockPlayer blocks = new BlockPlayer(
                plain.values().stream().map(BlockWriter.EffectBlocks::blocks).toList(),
                plain.values().stream().anyMatch(BlockWriter.EffectBlocks::noisy));
        plain.forEach((number, effect) -> compiled.put(
                number,
                new Compiled(
                        blocks.piece(compiled.size()), effect.blocks().length, 0, ProgramStream.NEVER, List.of())));
        Map<Integer, Song> rest = new TreeMap<>(songs);
        rest.keySet().removeAll(plain.keySet());
        if (!rest.isEmpty()) {
            addSongs(rest, compiled);
        }
        addStreams(compiled);
        return List.copyOf(compiled.values());
    }

    private void addSongs(Map<Integer, Song> rest, Map<Integer, Compiled> compiled) {
        List<Integer> numbers = List.copyOf(rest.keySet());
        List<Song> chosen = List.copyOf(rest.values());
        List<OscillatorPlan> own = new ArrayList<>();
        rest.forEach((number, song) -> own.add(plan(number, song)));
        List<OscillatorPlan> plans = SharedPlans.of(own);
        List<Score> scores = new ArrayList<>();
        for (int i = 0; i < chosen.size(); i++) {
            scores.add(ScoreWriter.write(chosen.get(i), plans.get(i), target.ula));
        }
        EngineProgram engine = new EngineProgram(scores, target.ula, true);
        for (int i = 0; i < scores.size(); i++) {
            Score score = scores.get(i);
            long bytes = Math.round(Arrays.stream(engine.laneBytes(i))
                            .map(lane -> lane + WORD)
                            .sum())
                    + engine.listBytes(i);
            long ticks = score.ticksIn(SongStream.of(chosen.get(i)).seconds() * target.ula.clock());
            List<String> warnings =
                    score.warnings().stream().map(SongWarning::text).toList();
            compiled.put(numbers.get(i), new Compiled(engine.piece(i), bytes, 0, ticks, warnings));
        }
    }

    private OscillatorPlan plan(int number, Song song) {
        try {
            return OscillatorPlan.of(song, Renderer.ALL_CHANNELS);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    ZxBank.describe(number, pieces.get(number).name()) + ": " + e.getMessage(), e);
        }
    }

    /** All streams play at one rate: the nearest to the fastest one's, and at most the usual one. */
    private void addStreams(Map<Integer, Compiled> compiled) {
        int fastest =
                streams.values().stream().mapToInt(BitStream::bitRate).max().orElse(0);
        if (fastest == 0) {
            return;
        }
        int rate = target.streamRate(Math.min(fastest, target.streamRate()));
        List<byte[]> packed = new ArrayList<>();
        StreamPlayer player = new StreamPlayer(StreamPlayer.tStatesFor(target.ula, rate), packed, false);
        streams.forEach((number, given) -> {
            BitStream stream = given.bitRate() == rate ? given : new ResampledStream(given, rate);
            long bytes = ZxProgram.packedSize(stream);
            boolean fits = bytes < ZxProgram.MEMORY_END;
            List<String> warnings = new ArrayList<>();
            if (given.bitRate() != rate) {
                warnings.add("the stream player runs at " + rate + " bits a second, so its " + given.bitRate()
                        + " are resampled");
            }
            if (given.loopStart().isPresent()) {
                warnings.add("the stream player plays it once, without its loop");
            }
            compiled.put(
                    number,
                    new Compiled(
                            player.piece(packed.size()),
                            bytes + WORD,
                            fits ? 0 : bytes,
                            ProgramStream.NEVER,
                            warnings));
            packed.add(fits ? ZxProgram.pack(stream) : new byte[0]);
        });
    }
}
