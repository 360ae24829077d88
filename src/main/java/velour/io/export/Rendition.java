package velour.io.export;

import java.util.List;
import velour.engine.Renderer;
import velour.engine.SongStream;
import velour.engine.Timeline;
import velour.io.Music;
import velour.signal.BitStream;
import velour.song.Song;
import velour.song.Timing;
import velour.song.Words;

/**
 * The bits that a piece of music gives under some options.
 *
 * @param stream the bits, loops included
 * @param warnings what will not be as the options ask
 */
public record Rendition(BitStream stream, List<String> warnings) {
    /** Applies the loops, channels and bit rate; refuses what cannot be done, or would last over 24 hours. */
    public static Rendition of(Music music, ExportOptions options) {
        BitStream stream = music instanceof Music.OfSong source
                ? render(source.song(), options)
                : repeat(((Music.OfStream) music).stream(), options);
        if (stream.seconds() > Timeline.MAX_SECONDS) {
            throw new IllegalArgumentException("it lasts " + Words.of(Math.ceil(stream.seconds() / 360) / 10)
                    + " hours, and the limit is 24 hours");
        }
        boolean loopless = options.loops() > 0 && stream.loopStart().isEmpty();
        return new Rendition(stream, loopless ? List.of("there is no loop to go on repeating") : List.of());
    }

    /** Returns the mask of the channels that the options pick. */
    static int channelMask(Song song, ExportOptions options) {
        int mask = options.channels().isEmpty() ? Renderer.ALL_CHANNELS : 0;
        for (int channel : options.channels()) {
            if (channel > song.channels().size()) {
                throw new IllegalArgumentException("there is no channel " + channel + "; the song has "
                        + Words.count(song.channels().size(), "channel"));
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
