package velour.zx;

import java.util.OptionalLong;
import velour.engine.Renderer;
import velour.engine.Sequencer;
import velour.engine.Timeline;
import velour.signal.BitSource;
import velour.signal.BitStream;
import velour.song.Song;

/** A song as the engine plays it: the order once, and so many more passes of the loop. */
final class PreviewStream implements BitStream {
    private final Song song;
    private final Pace pace;
    private final int loops;
    private final int channelMask;
    private final long length;
    private final OptionalLong loopStart;

    PreviewStream(Song song, Pace pace, int loops, int channelMask) {
        this.song = song;
        this.pace = pace;
        this.loops = loops;
        this.channelMask = channelMask;
        long loopTick = Timeline.of(song, loops).loopTick();
        OptionalLong loop = OptionalLong.empty();
        long parts = 0;
        Sequencer ticks = new Sequencer(song, loops);
        for (long tick = 0; ticks.next(); tick++) {
            if (tick == loopTick) {
                loop = OptionalLong.of(parts / Pace.PARTS * pace.burst());
            }
            parts += pace.partsIn(ticks.tickRate());
        }
        length = parts / Pace.PARTS * pace.burst();
        loopStart = loop.orElse(0) < length ? loop : OptionalLong.empty();
    }

    @Override
    public int bitRate() {
        return pace.rate();
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public OptionalLong loopStart() {
        return loopStart;
    }

    @Override
    public BitSource open() {
        Renderer renderer = new Renderer(new Sequencer(song, loops), pace.get());
        renderer.setChannelMask(channelMask);
        return renderer;
    }
}
