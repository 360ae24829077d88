package velour.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import velour.lab.NoiseKind;
import velour.lab.NoiseSetting;
import velour.signal.BitBlock;
import velour.signal.BitSource;
import velour.signal.SampleSource;
import velour.signal.Welch;

/** Makes and measures noise at 96 kHz on one thread. A score is billions of samples a second. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(NoiseBenchmark.BLOCK)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class NoiseBenchmark {
    static final int BLOCK = 1 << 17;

    private final NoiseSetting covn = NoiseSetting.of(NoiseKind.COVN);
    private final BitSource bits = covn.bits(Long.MAX_VALUE).open();
    private final SampleSource source = covn.open();
    private final Welch welch = new Welch(covn.rate(), 1 << 18);
    private final BitBlock block = new BitBlock(BLOCK);
    private final float[] samples = new float[BLOCK];

    /** Unipolar COVN at 2000 pulses a second, as packed bits. */
    @Benchmark
    public BitBlock packedCovn() {
        bits.read(block, BLOCK);
        return block;
    }

    /** The same noise through Welch's method with windows of 2^18 samples. A day is 8.3 billion samples. */
    @Benchmark
    public Welch covnSpectrum() {
        welch.add(samples, 0, source.read(samples, 0, BLOCK));
        return welch;
    }
}
