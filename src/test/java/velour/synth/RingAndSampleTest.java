package velour.synth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import velour.engine.SongStream;
import velour.lab.SpectrumCurve;
import velour.song.Oscillator;
import velour.song.Oscillators;
import velour.song.Patch;
import velour.song.SampleBits;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.testing.Songs;
import velour.testing.Spectra;

class RingAndSampleTest {
    private static BitSet bits(Patch patch, String cell) {
        return Songs.bits(SongStream.of(Songs.held(patch, cell, 1)));
    }

    private static Patch sample(int rate, int length, int... bytes) {
        byte[] packed = new byte[bytes.length];
        for (int i = 0; i < bytes.length; i++) {
            packed[i] = (byte) bytes[i];
        }
        return Patch.of(VoiceType.SAMPLE)
                .with(VoiceParameters.RATE, rate)
                .with(VoiceParameters.BITS, SampleBits.of(packed, length));
    }

    @Test
    void aRingIsTheXorOfItsPulseWaves() {
        Patch ring = Patch.of(VoiceType.RING)
                .with(VoiceParameters.OSCILLATORS, Oscillators.of(new Oscillator(1, 0.5), new Oscillator(4, 0.125)));
        BitSet expected = bits(Patch.of(VoiceType.PULSE), "A-3 00 9");
        expected.xor(bits(Patch.of(VoiceType.PULSE).with(VoiceParameters.DUTY, 0.125), "A-5 00 9"));
        assertThat(bits(ring, "A-3 00 9")).isEqualTo(expected);
    }

    @Test
    void detunedOscillatorsBeatAtTheirDifference() {
        Patch ring = Patch.of(VoiceType.RING)
                .with(VoiceParameters.OSCILLATORS, Oscillators.of(new Oscillator(1, 0.5), new Oscillator(1, 0.5)))
                .with(VoiceParameters.DETUNE, 100.0);
        SpectrumCurve curve = Spectra.of(SongStream.of(Songs.held(ring, "A-4 00", 2)), 1 << 17);
        assertThat(Spectra.peakHz(curve, 5, 200)).isCloseTo(466.164 - 440, within(0.05));
    }

    @Test
    void aSamplePlaysOnceAsRecordedOnMiddleC() {
        assertThat(bits(sample(96_000, 10, 0b1011_0000, 0b0111_1111), "C-4 00").stream())
                .containsExactly(0, 2, 3, 9);
        assertThat(bits(sample(24_000, 3, 0b1010_0000), "C-4 00").stream()).containsExactly(0, 1, 2, 3, 8, 9, 10, 11);
    }

    @Test
    void theNoteSetsASamplesSpeedAndTheVolumeNarrowsItsOnes() {
        assertThat(bits(sample(24_000, 3, 0b1010_0000), "C-5 00").stream()).containsExactly(0, 1, 4, 5);
        assertThat(bits(sample(96_000, 6, 0b1100_1100), "C-5 00").stream()).containsExactly(0, 2);
        assertThat(bits(sample(1000, 8, 0xFF), "C-4 00 5").cardinality()).isCloseTo(8 * 96 / 3, within(1));
    }

    @Test
    void aLoopedSampleRepeatsAndAnEmptyOneIsSilent() {
        assertThat(bits(sample(96_000, 3, 0x80).with(VoiceParameters.LOOP, true), "C-4 00").stream()
                        .toArray())
                .isEqualTo(IntStream.range(0, 32_000).map(i -> 3 * i).toArray());
        assertThat(bits(sample(8000, 0).with(VoiceParameters.LOOP, true), "C-4 00").stream())
                .isEmpty();
    }
}
