package velour.engine;

import java.util.OptionalLong;
import velour.signal.BitStream;
import velour.song.Song;

/** A song as a stream of bits. The bits depend on the song alone: not on block size, thread or platform. */
public final class SongStream implements BitStream {
    private final Song song;
    private final int loops;
    private final int channelMask;
    private final Timeline timeline;

    private SongStream(Song song, int loops, int channelMask, Timeline timeline) {
        this.song = song;
        this.loops = loops;
        this.channelMask = channelMask;
        this.timeline = timeline;
    }

    /** Returns one pass of the order. */
    public static SongStream of(Song song) {
        return of(song, 0);
    }

    /** Returns one pass of the order and so many more of the loop. */
    public static SongStream of(Song song, int loops) {
        return new SongStream(song, loops, Renderer.ALL_CHANNELS, Timeline.of(song, loops));
    }

    /** Returns the same stream with only some channels heard: channel {@code n}, from 0, is bit {@code n}. */
    public SongStream withChannels(int mask) {
        return new SongStream(song, loops, mask, timeline);
    }

    @Override
    public int bitRate() {
        return song.timing().bitRate();
    }

    @Override
    public long length() {
        return timeline.bits();
    }

    @Override
    public OptionalLong loopStart() {
        return timeline.loops() ? OptionalLong.of(timeline.loopBit()) : OptionalLong.empty();
    }

    @Override
    public Renderer open() {
        Renderer renderer = new Renderer(new Sequencer(song, loops), new Studio(bitRate(), song.seed()));
        renderer.setChannelMask(channelMask);
        return renderer;
    }
}
