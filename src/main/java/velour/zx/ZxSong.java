package velour.zx;

import java.util.List;
import java.util.function.Supplier;
import velour.engine.Renderer;
import velour.engine.SongStream;
import velour.engine.Synthesizer;
import velour.signal.BitStream;
import velour.song.Song;
import velour.zx.data.EngineProgram;
import velour.zx.player.CallOptions;
import velour.zx.player.EngineCode;
import velour.zx.player.EntryCode;
import velour.zx.preview.LiveEngine;
import velour.zx.preview.ProgramStream;
import velour.zx.preview.RenderedStream;
import velour.zx.score.OscillatorPlan;
import velour.zx.score.Score;
import velour.zx.score.ScoreWriter;
import velour.zx.score.SongWarning;
import velour.zx.z80.Code;
import velour.zx.z80.Ula;

/** A song compiled for the Spectrum's engine: its size and speed, and the sound that the machine will make. */
public final class ZxSong {
    /** Samples then take about 1.5 KB a second. */
    private static final int MOST_THINNING = 8;

    final Song song;
    final Score score;
    final EngineProgram program;
    final Code code;
    private final Ula ula;
    private final int loop;

    private ZxSong(Song song, Ula ula, Score score, CallOptions options) {
        this.song = song;
        this.ula = ula;
        this.score = score;
        program = new EngineProgram(List.of(score), ula, false);
        code = EntryCode.single(program.piece(0), options);
        loop = EngineCode.loopTime(code);
    }

    /** Compiles a song for an origin. Its samples are thinned if that, and nothing less, makes it fit. */
    static ZxSong compile(Song song, Ula ula, int channelMask, CallOptions options, int origin) {
        int room = ZxProgram.MEMORY_END - origin;
        OscillatorPlan plan = OscillatorPlan.of(song, channelMask);
        ZxSong whole = new ZxSong(song, ula, ScoreWriter.write(song, plan, ula), options);
        boolean mayFit = whole.bytes() > room && whole.bytes() - whole.program.listBytes(0) < room;
        for (int thinning = 2; mayFit && thinning <= MOST_THINNING; thinning *= 2) {
            ZxSong thinned = new ZxSong(song, ula, ScoreWriter.write(song, plan, ula, thinning), options);
            if (thinned.bytes() <= room) {
                return thinned;
            }
        }
        return whole;
    }

    /**
     * Compiles a song. One that is too big for memory still compiles, so that it can be heard.
     *
     * @throws IllegalArgumentException with a message for users, if it has too many channels
     */
    public static ZxSong compile(Song song, Machine machine) {
        return compile(song, machine, Renderer.ALL_CHANNELS);
    }

    /** Compiles only some channels of a song: channel {@code n}, from 0, is bit {@code n}. */
    public static ZxSong compile(Song song, Machine machine, int channelMask) {
        return compile(song, machine.ula, channelMask, CallOptions.PLAIN, ZxProgram.LOWEST_ORIGIN);
    }

    /** Returns how many times a second the engine polls each channel, on average, with the time that pulses take. */
    public double sampleRate() {
        return Math.rint(score.work().idleShare() * ula.clock() / loop);
    }

    /** Returns the length of the engine's loop, which polls every channel once, when no pulse is due. */
    public int tStatesPerSample() {
        return loop;
    }

    /** Returns the size of the player and its data. */
    public int bytes() {
        return code.size();
    }

    /** Returns the memory that is left from 32768 up, which is negative if the song does not fit. */
    public int bytesFree() {
        return ZxProgram.MEMORY_END - ZxProgram.LOWEST_ORIGIN - bytes();
    }

    /** Returns what the engine will not play as it is written. */
    public List<String> warnings() {
        return score.warnings().stream().map(SongWarning::text).toList();
    }

    /**
     * Returns a maker of synthesizers that give the engine's bits. Two makers are equal if their synthesizers behave
     * alike. A synthesizer takes the tones of any song, and is silent for a voice that this song's engine lacks.
     */
    public Supplier<Synthesizer> sound() {
        return maker();
    }

    /** Returns the same for a single note of any voice, on one channel. */
    public Supplier<Synthesizer> auditionSound() {
        return maker().forOneNote();
    }

    private LiveEngine.Maker maker() {
        return new LiveEngine.Maker(
                score.plan(), score.spec(), score.times(), score.lists().thinning(), ula);
    }

    /**
     * Returns what the machine does to its speaker in one pass and so many more of the loop, with a mask's channels
     * heard. It has a bit for every 4 T-states.
     */
    public BitStream stream(int loops, int channelMask) {
        if (bytesFree() < 0) {
            return RenderedStream.of(song, maker(), loops, channelMask);
        }
        SongStream desktop = SongStream.of(song, loops);
        double bitTime = (double) ula.clock() / desktop.bitRate();
        long loopTick = desktop.loopStart().stream()
                .map(bit -> score.ticksIn(bit * bitTime))
                .findAny()
                .orElse(ProgramStream.NEVER);
        ProgramStream.Run run = new ProgramStream.Run(
                code.assemble(ZxProgram.LOWEST_ORIGIN), ula, 0, score.ticksIn(desktop.length() * bitTime), loopTick);
        return ProgramStream.ofChannels(run, score.plan(), channelMask);
    }
}
