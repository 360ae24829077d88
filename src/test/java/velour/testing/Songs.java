package velour.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import velour.signal.BitBlock;
import velour.signal.BitSource;
import velour.signal.BitStream;
import velour.song.Cell;
import velour.song.Instrument;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.Timing;
import velour.song.VoiceType;

/** Small songs for tests, and their bits. */
public final class Songs {
    public static final Instrument SQUARE = Instrument.of("Square", Patch.of(VoiceType.PULSE));

    private Songs() {}

    /** Returns one pattern played once, with one instrument. */
    public static Song of(Instrument instrument, String... rows) {
        return Song.of(List.of(instrument), List.of(Pattern.of(rows)));
    }

    /** Returns one note held for whole seconds, up to 256. */
    public static Song held(Patch voice, String cell, int seconds) {
        Pattern pattern = Pattern.empty(seconds).withCell(0, 0, Cell.parse(cell));
        return Song.of(List.of(Instrument.of("", voice)), List.of(pattern))
                .withTiming(Timing.DEFAULT.withSpeed(List.of(50)));
    }

    /** Returns all the bits of a stream. */
    public static BitSet bits(BitStream stream) {
        return bits(stream, 1 << 16);
    }

    /** Returns all the bits of a stream, read so many at a time, and checks that it is as long as it says. */
    public static BitSet bits(BitStream stream, int blockSize) {
        BitSet bits = new BitSet();
        BitBlock block = new BitBlock(blockSize);
        int length = 0;
        try (BitSource source = stream.open()) {
            for (int count; (count = source.read(block, blockSize)) > 0; length += count) {
                for (int i = 0; i < count; i++) {
                    if (block.get(i)) {
                        bits.set(length + i);
                    }
                }
            }
        }
        assertThat((long) length).isEqualTo(stream.length());
        return bits;
    }
}
