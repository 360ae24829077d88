package velour.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import velour.engine.SongStream;
import velour.signal.BitBlock;
import velour.signal.BitSource;
import velour.signal.BitStream;
import velour.signal.PcmBytes;
import velour.signal.PcmStream;
import velour.signal.Speaker;
import velour.song.Song;
import velour.testing.PlainRenderer;

/**
 * Renders a busy six-channel song at 96 kHz on one thread, set-up included. Times real time is the song's
 * {@code seconds} over the score.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class RenderBenchmark {
    private static final int BLOCK = 4096;

    @Param({"120", "1200"})
    public int seconds;

    private Song song;

    @Setup
    public void compose() {
        song = BusySong.lasting(seconds);
    }

    /** To 16-bit PCM at 44.1 kHz, as an export makes it. */
    @Benchmark
    public long pcm() {
        return toPcm(SongStream.of(song));
    }

    /** The same PCM, from the bit-by-bit renderer. */
    @Benchmark
    public long plainPcm() {
        return toPcm(new PlainRenderer(song, 0));
    }

    /** The bits alone. */
    @Benchmark
    public long bits() {
        BitBlock block = new BitBlock(1 << 16);
        long ones = 0;
        try (BitSource source = SongStream.of(song).open()) {
            for (int count; (count = source.read(block, block.capacity())) > 0; ) {
                ones += block.countOnes(0, count);
            }
        }
        return ones;
    }

    private static long toPcm(BitStream stream) {
        float[] samples = new float[BLOCK];
        byte[] bytes = new byte[2 * BLOCK];
        long sum = 0;
        try (PcmStream pcm = new PcmStream(stream, 44_100, Speaker.NONE, 0)) {
            for (int count; (count = pcm.read(samples)) > 0; ) {
                sum += bytes[PcmBytes.pack(samples, count, 16, bytes) - 1];
            }
        }
        return sum;
    }
}
