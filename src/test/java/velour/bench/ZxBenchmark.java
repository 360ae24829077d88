package velour.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import velour.engine.Renderer;
import velour.song.Song;
import velour.zx.Machine;
import velour.zx.ZxProgram;
import velour.zx.ZxSong;
import velour.zx.ZxSongs;

/** Compiles three minutes on four channels, with vibrato, arpeggios and drums, for a 48K Spectrum. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 5, time = 1)
public class ZxBenchmark {
    private final Song song = ZxSongs.threeMinutes();

    /** As the editor does after an edit. */
    @Benchmark
    public int compile() {
        return ZxSong.compile(song, Machine.ZX48).bytes();
    }

    /** All the way to the bytes of a tape. */
    @Benchmark
    public byte[] tape() {
        ZxProgram.Target target = ZxProgram.Target.of(Machine.ZX48, ZxProgram.LOWEST_ORIGIN);
        return ZxProgram.engine(song, Renderer.ALL_CHANNELS, 0, target).tap();
    }
}
