package velour.zx.preview;

import java.util.OptionalLong;
import velour.engine.Renderer;
import velour.engine.Sequencer;
import velour.engine.Synthesizer;
import velour.engine.Timeline;
import velour.signal.BitSource;
import velour.signal.BitStream;
import velour.song.Song;

/** A song played on a {@link LiveEngine}: the way to hear one whose program would not fit in memory. */
public record RenderedStream(
        Song song, LiveEngine.Maker maker, int loops, int channelMask, long length, OptionalLong loopStart)
        implements BitStream {
    /** Measures the order and so many more passes of the loop, by playing them. */
    public static RenderedStream of(Song song, LiveEngine.Maker maker, int loops, int channelMask) {
        long loopTick = Timeline.of(song, loops).loopTick();
        Synthesizer engine = maker.get();
        OptionalLong loopStart = OptionalLong.empty();
        long length = 0;
        Sequencer ticks = new Sequencer(song, loops);
        for (long tick = 0; ticks.next(); tick++) {
            int bits = engine.startTick(ticks);
            boolean first = loopTick != Timeline.NO_LOOP && tick >= loopTick && loopStart.isEmpty();
            loopStart = first && bits > 0 ? OptionalLong.of(length) : loopStart;
            length += bits;
        }
        return new RenderedStream(song, maker, loops, channelMask, length, loopStart);
    }

    @Override
    public int bitRate() {
        return SpeakerLog.bitRate(maker.ula());
    }

    @Override
    public BitSource open() {
        Renderer renderer = new Renderer(new Sequencer(song, loops), maker.get());
        renderer.setChannelMask(channelMask);
        return renderer;
    }
}
