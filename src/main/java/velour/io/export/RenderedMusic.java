package velour.io.export;

import java.util.ArrayList;
import java.util.List;
import velour.engine.Renderer;
import velour.engine.SongStream;
import velour.engine.Timeline;
import velour.io.Music;
import velour.machine.CompiledSong;
import velour.machine.OneBitMachine;
import velour.signal.BitStream;
import velour.signal.ResampledStream;
import velour.song.Song;
import velour.song.TextFormat;
import velour.song.Timing;

/**
 * The bits that a piece of music gives under some options.
 *
 * @param stream the bits, loops included
 * @param warnings what will not be as the options ask
 * @hidden
 */
public record RenderedMusic(BitStream stream, List<String> warnings) {
    /** Applies the loops, channels, bit rate and machine; refuses what cannot be done, or would last over 24 hours. */
    public static RenderedMusic of(Music music, ExportOptions options) {
        return options.machine()
                .map(machine -> onMachine(music, machine, options))
                .orElseGet(() -> desktop(music, options));
    }

    /** Renders with the desktop's voices, whatever machine the options name. */
    static RenderedMusic desktop(Music music, ExportOptions options) {
        BitStream stream = music instanceof Music.OfSong source
                ? render(source.song(), options)
                : repeat(((Music.OfStream) music).stream(), options);
        checkLength(stream);
        return withLoopWarning(stream, options, List.of());
    }

    private static RenderedMusic onMachine(Music music, OneBitMachine machine, ExportOptions options) {
        if (!(music instanceof Music.OfSong source)) {
            throw new IllegalArgumentException("a stream has no notes for the " + machine.family()
                    + " engine; leave the " + machine.family() + " out");
        }
        Song song = source.song();
        checkLength(SongStream.of(song, options.loops()));
        int mask = channelMask(song, options);
        // Fewer channels make a faster engine, but stems must all come from the same one.
        CompiledSong compiled = machine.compile(song, options.stemsOf().orElse(mask));
        List<String> warnings = new ArrayList<>(compiled.warnings());
        if (options.bitRate().isPresent()) {
            warnings.add(
                    "the " + machine.family() + " engine has a sample rate of its own, so the bit rate is not used");
        }
        return withLoopWarning(compiled.stream(options.loops(), mask), options, warnings);
    }

    private static void checkLength(BitStream stream) {
        if (stream.seconds() > Timeline.MAX_SECONDS) {
            throw new IllegalArgumentException("it lasts " + TextFormat.of(Math.ceil(stream.seconds() / 360) / 10)
                    + " hours, and the limit is 24 hours");
        }
    }

    private static RenderedMusic withLoopWarning(BitStream stream, ExportOptions options, List<String> others) {
        List<String> warnings = new ArrayList<>(others);
        if (options.loops() > 0 && stream.loopStart().isEmpty()) {
            warnings.add("there is no loop to go on repeating");
        }
        return new RenderedMusic(stream, List.copyOf(warnings));
    }

    /** Returns the mask of the channels that the options pick. */
    public static int channelMask(Song song, ExportOptions options) {
        int mask = options.channels().isEmpty() ? Renderer.ALL_CHANNELS : 0;
        for (int channel : options.channels()) {
            if (channel > song.channels().size()) {
                throw new IllegalArgumentException("there is no channel " + channel + "; the song has "
                        + TextFormat.count(song.channels().size(), "channel"));
            }
            mask |= 1 << (channel - 1);
        }
        return mask;
    }

    private static BitStream render(Song song, ExportOptions options) {
        Timing timing =
                song.timing().withBitRate(options.bitRate().orElse(song.timing().bitRate()));
        return SongStream.of(song.withTiming(timing), options.loops()).withChannels(channelMask(song, options));
    }

    private static BitStream repeat(BitStream stream, ExportOptions options) {
        if (!options.channels().isEmpty()) {
            throw new IllegalArgumentException("a stream is already mixed, so it has no channels to pick");
        }
        BitStream looped = options.loops() > 0 && stream.loopStart().isPresent()
                ? new LoopedStream(stream, options.loops())
                : stream;
        int bitRate = options.bitRate().orElse(stream.bitRate());
        return bitRate == stream.bitRate() ? looped : new ResampledStream(looped, bitRate);
    }
}
