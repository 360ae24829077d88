package velour.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import velour.engine.SongStream;
import velour.signal.BitSource;
import velour.signal.BitStream;
import velour.song.Order;
import velour.song.Pattern;
import velour.song.Song;
import velour.testing.Songs;

class LoopedStreamTest {
    @Test
    void manyPassesOfAShortLoopReadTheIntroOnlyTwice() {
        SongStream song = SongStream.of(Song.of(List.of(Songs.SQUARE), List.of(Pattern.of("C-4"), Pattern.of("G-5")))
                .withOrder(Order.of(0, 1).withLoop(1)));
        AtomicInteger opened = new AtomicInteger();
        BitStream counted = new BitStream() {
            @Override
            public int bitRate() {
                return song.bitRate();
            }

            @Override
            public long length() {
                return song.length();
            }

            @Override
            public OptionalLong loopStart() {
                return song.loopStart();
            }

            @Override
            public BitSource open() {
                opened.incrementAndGet();
                return song.open();
            }
        };
        BitSet looped = Songs.bits(new LoopedStream(counted, 50), 1001);
        int row = (int) song.length() / 2;
        for (int pass = 1; pass <= 51; pass++) {
            assertThat(looped.get(pass * row, (pass + 1) * row))
                    .isEqualTo(Songs.bits(song).get(row, 2 * row));
        }
        assertThat(opened).hasValue(2);
    }
}
