package velour.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import velour.engine.SongStream;
import velour.song.Instrument;
import velour.song.Song;
import velour.song.Timing;
import velour.song.VoiceType;
import velour.testing.Songs;

class PresetLibraryTest {
    private static List<Instrument> presets() {
        return PresetLibrary.PRESET_GROUPS.stream()
                .flatMap(group -> PresetLibrary.presets(group).stream())
                .toList();
    }

    @Test
    void thereArePresetsEnoughEachWithItsOwnName() {
        assertThat(presets())
                .hasSizeGreaterThanOrEqualTo(24)
                .extracting(Instrument::name)
                .doesNotHaveDuplicates();
    }

    @Test
    void aNewSongsKitCoversEveryVoice() {
        assertThat(PresetLibrary.newSong().instruments())
                .extracting(instrument -> instrument.voice().type())
                .contains(VoiceType.values());
    }

    @ParameterizedTest
    @MethodSource("presets")
    void aPresetSoundsOnMiddleCAndFallsSilentOnRelease(Instrument preset) {
        Song song = Songs.of(preset, "C-4 00", "===", "", "").withTiming(Timing.DEFAULT.withSpeed(List.of(50)));
        BitSet bits = Songs.bits(SongStream.of(song));
        int second = song.timing().bitRate();
        assertThat(bits.get(0, second).cardinality()).isBetween(100, second * 3 / 5);
        assertThat(bits.length()).isLessThan(3 * second);
    }
}
