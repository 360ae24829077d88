package velour.zx;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import velour.engine.Renderer;
import velour.engine.Synthesizer;
import velour.signal.BitStream;
import velour.song.Song;
import velour.zx.z80.Code;

/** A song compiled for the Spectrum's engine: its size and speed, and the sound that the machine will make. */
public final class ZxSong {
    /** In T-states. Past this, the rate is under 7 kHz and an update can hold the speaker for over 1,000. */
    private static final int SLOW_LOOP = 480;

    final Song song;
    final Code code;
    private final Survey survey;
    private final Pace pace;
    private final int tStatesPerSample;
    private final int bytes;
    private final List<String> warnings;

    ZxSong(Song song, Ula ula, int channelMask) {
        this.song = song;
        survey = Survey.of(song, channelMask);
        Engine engine = new Engine(survey, ula, song.seed());
        code = engine.code;
        pace = engine.pace;
        tStatesPerSample = engine.tStatesPerSample;
        Score score = new Score(song, survey, pace);
        ScoreData.write(code, song, survey, score);
        bytes = code.size(ZxProgram.LOWEST_ORIGIN);
        warnings = Stream.concat(slowness().stream(), score.warnings.stream()).toList();
    }

    /** The cause of a slow loop is not plain to see in a song, and most other warnings follow from it. */
    private Optional<String> slowness() {
        List<String> dear = survey.parts().stream()
                .filter(part -> !part.isPlain())
                .map(part -> String.valueOf(part.channel() + 1))
                .toList();
        return tStatesPerSample <= SLOW_LOOP || dear.size() < 2
                ? Optional.empty()
                : Optional.of("channels " + String.join(", ", dear)
                        + " are each more than a plain pulse, which slows the Spectrum engine to " + pace.rate()
                        + " samples a second; put the drums and noise on one channel");
    }

    /**
     * Compiles a song. One that is too big for memory still compiles, so that it can be heard.
     *
     * @throws IllegalArgumentException with a message for users, if it has too many channels or a voice that the engine
     *     lacks
     */
    public static ZxSong compile(Song song, Machine machine) {
        return compile(song, machine, Renderer.ALL_CHANNELS);
    }

    /** Compiles only some channels of a song: channel {@code n}, from 0, is bit {@code n}. */
    public static ZxSong compile(Song song, Machine machine, int channelMask) {
        return new ZxSong(song, machine.ula, channelMask);
    }

    /** Returns the mean samples a second, with the time that updates and the ULA take. */
    public double sampleRate() {
        return pace.rate();
    }

    /** Returns the length of the sample loop. */
    public int tStatesPerSample() {
        return tStatesPerSample;
    }

    /** Returns the size of the player and its data. */
    public int bytes() {
        return bytes;
    }

    /** Returns the memory that is left from 32768 up, which is negative if the song does not fit. */
    public int bytesFree() {
        return ZxProgram.MEMORY_END - ZxProgram.LOWEST_ORIGIN - bytes;
    }

    /** Returns what the engine will not play as it is written. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * Returns a maker of synthesizers that give the engine's bits. Two makers are equal if their synthesizers behave
     * alike. A synthesizer takes the tones of any song, and is silent for a voice that the engine lacks.
     */
    public Supplier<Synthesizer> sound() {
        return pace;
    }

    /** Returns the same for a single note, on one channel. */
    public Supplier<Synthesizer> auditionSound() {
        return new Pace(pace.rate(), pace.burst(), pace.lag(), 1, pace.seed());
    }

    /** Returns the bits that the machine writes in one pass and so many more of the loop, with a mask's channels heard. */
    public BitStream stream(int loops, int channelMask) {
        return new PreviewStream(song, pace, loops, channelMask & survey.channelMask());
    }

    boolean loops() {
        return survey.passes().loops();
    }
}
