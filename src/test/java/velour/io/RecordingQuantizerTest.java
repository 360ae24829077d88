package velour.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import velour.noise.Quantizer;
import velour.song.SampleBits;

class RecordingQuantizerTest {
    /** Ten cycles of 100 Hz, with an offset twice their height. Each half cycle is 80 bits. */
    @ParameterizedTest
    @EnumSource(Quantizer.class)
    void theWavesUpperHalfIsOnesWhateverItsOffset(Quantizer quantizer) {
        float[] samples = new float[800];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) (0.4 + (0.2 * Math.sin(Math.PI * i / 40)));
        }
        SampleBits bits = RecordingQuantizer.of(Recording.of(samples, 8000), 16_000, quantizer);
        for (int half = 0; half < 20; half++) {
            long ones =
                    IntStream.range(80 * half, 80 * half + 80).filter(bits::get).count();
            assertThat(half % 2 == 0 ? ones : 80 - ones)
                    .as("half cycle %d", half)
                    .isGreaterThan(60);
        }
    }
}
