package velour.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import velour.engine.SongStream;
import velour.signal.BitStream;
import velour.signal.PcmConverter;
import velour.signal.Speaker;
import velour.song.Patch;
import velour.song.VoiceType;
import velour.testing.Measure;
import velour.testing.Songs;

class StreamSamplesTest {
    private static final int RATE = 48_000;

    private final BitStream tone = SongStream.of(Songs.held(Patch.of(VoiceType.PULSE), "A-4 00", 1));

    @Test
    void aStreamIsAsLoudAsTheSameBitsInTheMix() {
        float[] mixed = new float[RATE];
        new PcmConverter(tone.open(), RATE, Speaker.NONE).read(mixed, RATE);
        float[] beside = new float[RATE];
        new PcmOverlay(new StreamSamples(tone, RATE), RATE).addTo(beside, RATE);
        assertThat(Measure.amplitude(beside, 440.0 / RATE))
                .isCloseTo(Measure.amplitude(mixed, 440.0 / RATE), withinPercentage(2));
    }

    @Test
    void itEndsWithTheStream() {
        StreamSamples samples = new StreamSamples(tone, RATE);
        float[] all = new float[2 * RATE];
        assertThat(samples.read(all, 0, RATE - 1)).isEqualTo(RATE - 1);
        assertThat(samples.hasEnded()).isFalse();
        assertThat(samples.read(all, RATE - 1, RATE)).isEqualTo(1);
        assertThat(samples.hasEnded()).isTrue();
    }
}
