package velour.io.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static velour.io.importer.ModuleFile.frames;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.engine.Sequencer;
import velour.io.importer.common.ImportRefusal;
import velour.io.importer.common.ImportSettings;
import velour.song.Notes;
import velour.song.Order;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.VoiceParameters;
import velour.song.VoiceType;

class ModuleImportTest {
    private static final double RATE = 8363;

    private static Song song(ModuleFile module) {
        return Imports.read(module.xm(true)).song();
    }

    private static double sine(double hertz, int frame) {
        return Math.sin(2 * Math.PI * hertz * frame / RATE);
    }

    private static Song playing(double[] frames, boolean loops, int relativeNote) {
        return song(new ModuleFile(1).sample(frames, loops, relativeNote).pattern("C-4 01 .. F1F", "", "", ""));
    }

    /** Two patterns with effects of most kinds, for the tests that damage it. */
    static ModuleFile small() {
        return new ModuleFile(4)
                .sine(900, 0, 64, 4, 30, 9, 0)
                .sample(frames(400, i -> Math.sin(i * i)), false, 0)
                .pattern("C-4 01 .. 047|C-5 02 .. E60", "... .. 62 482|E61", "G-4 .. .. 308|D01")
                .pattern("A02", "300|EE1", "E-4 01 .. ED2|B01")
                .order(0, 1);
    }

    @Test
    void patternsStayPatternsWithTheirEffects() {
        Song song = song(new ModuleFile(2)
                .sine(0)
                .pattern("C-4 01 .. 037", "... .. 30 484", "E-4 .. .. 310", "F06")
                .pattern("G-4 01 .. E93", "... .. .. EC2|B01")
                .pattern("A-4 01")
                .order(0, 0, 1, 0));
        assertThat(song.order()).isEqualTo(new Order(List.of(0, 0, 1), 1));
        assertThat(song.patterns()).extracting(Pattern::name).containsExactly("Pattern 0", "Pattern 1", "Pattern 2");
        assertThat(song.patterns().get(0).rows().stream().map(row -> row.cell(0).toString()))
                .containsExactly("C-4 00 F 0073", "... .. 8 0000 0478", "E-4 .. . 0320 0400", "... .. . 0300 0F06");
    }

    @Test
    void aGlideGoesOnIntoTheNextPatternAndStopsAtItsNote() {
        Song song = song(new ModuleFile(1)
                .sine(0)
                .pattern("C-4 01", "C-5 .. .. 308")
                .pattern("300", "300")
                .order(0, 1, 1, 1));
        SoundedNote note = SoundedNote.in(song).get(0);
        assertThat(SoundedNote.in(song)).hasSize(1);
        assertThat(IntStream.range(0, 8).mapToObj(row -> Math.round(2 * (note.pitches.get(6 * row) - 60)) / 2.0))
                .containsExactly(0.0, 0.0, 2.5, 5.0, 7.5, 10.0, 12.0, 12.0);
    }

    @Test
    void anEffectAtTheEndDoesNotRunOnIntoTheLoop() {
        Song song = song(new ModuleFile(1)
                .sine(0)
                .pattern("C-4 01", "")
                .pattern("", "120")
                .order(0, 1));
        Sequencer sequencer = new Sequencer(song, 1);
        IntStream.range(0, 24 + 9).forEach(tick -> sequencer.next());
        assertThat(sequencer.tone(0).pitch()).isCloseTo(48, within(0.05));
    }

    @Test
    void anEnvelopeSustainsUntilTheKeyOffAndThenFades() {
        Song song = song(new ModuleFile(1).sine(4096, 0, 64, 4, 32, 100, 32).pattern("C-4 01", "", "===", "", ""));
        List<Double> levels = SoundedNote.in(song).get(0).levels;
        assertThat(levels.stream().map(level -> Math.round(15 * level)))
                .containsExactly(15L, 13L, 11L, 9L, 8L, 8L, 8L, 8L, 8L, 8L, 8L, 8L, 8L, 7L, 6L, 5L, 4L, 3L, 2L, 1L);
    }

    @ParameterizedTest
    @CsvSource({"55, 0", "196, 0", "311.1, 12", "452, -7", "1760, 0"})
    void aToneSoundsAtItsSamplesRealPitch(double hertz, int relativeNote) {
        // The second harmonic is the stronger, as it is in many instruments.
        Song song = playing(
                frames(8000, i -> (0.3 * sine(hertz, i) + 0.6 * sine(2 * hertz, i)) * (1 - i / 8000.0)),
                false,
                relativeNote);
        SoundedNote note = SoundedNote.in(song).get(0);
        assertThat(note.pitches.get(0))
                .isCloseTo(69 + relativeNote + 12 * Math.log(hertz / 440) / Math.log(2), within(0.06));
        assertThat(note.end).isCloseTo(8000 / RATE / Notes.ratio(relativeNote), withinPercentage(7));
        assertThat(note.levels.get(note.levels.size() / 2)).isCloseTo(0.5, within(0.1));
    }

    @Test
    void thinPulsesThatFallBetweenFramesHaveTheirOwnPitchAndDuty() {
        SoundedNote note = SoundedNote.in(playing(frames(3450, i -> i * 3 % 115 < 3 ? 1 : 0), true, 0))
                .get(0);
        assertThat(note.key()).isEqualTo(57);
        assertThat(note.patch.get(VoiceParameters.DUTY)).isLessThan(0.1);
    }

    @Test
    void aChordBecomesAnArpeggioOnItsLowestNote() {
        Song song = playing(frames(8000, i -> (sine(220, i) + sine(261.6, i) + sine(329.6, i)) / 3), false, 0);
        assertThat(SoundedNote.in(song).get(0).pitches.subList(0, 4).stream().map(Math::round))
                .containsExactly(57L, 60L, 64L, 57L);
    }

    @Test
    void drumsBecomeNoiseOrAFallingPulse() {
        Random random = new Random(1);
        SoundedNote hat = SoundedNote.in(playing(
                        frames(900, i -> random.nextDouble(-1, 1) * (1 - i / 900.0)), false, 0))
                .get(0);
        assertThat(hat.patch.type()).isEqualTo(VoiceType.COVN);
        SoundedNote kick = SoundedNote.in(playing(
                        frames(1500, i -> sine(50 + 170 * Math.exp(-i / 900.0), i) * (1 - i / 1500.0)), false, 0))
                .get(0);
        assertThat(kick.patch.type()).isEqualTo(VoiceType.PULSE);
        assertThat(kick.pitches.get(0) - kick.pitches.get(kick.pitches.size() - 1))
                .isGreaterThan(7);
        assertThat(List.of(hat.end, kick.end)).allMatch(end -> end < 0.2);
    }

    @Test
    void aWideModuleKeepsItsMelodyAndBass() {
        String pad = IntStream.range(0, 22)
                .mapToObj(i -> Notes.name(36 + i) + " 01 20")
                .collect(Collectors.joining("|"));
        String[] rows = IntStream.range(0, 16)
                .mapToObj(row -> (row % 4 == 0 ? pad : "|".repeat(21)) + "|" + Notes.name(72 + row) + " 01|"
                        + (row % 2 == 0 ? "C-2 01" : ""))
                .toArray(String[]::new);
        byte[] module = new ModuleFile(24).sine(0).pattern(rows).order(0, 0).xm(true);
        for (int channels : new int[] {16, 3}) {
            Imported imported = Imports.read(
                    module, channels == 16 ? ImportSettings.DEFAULT : ImportSettings.DEFAULT.withChannels(channels));
            assertThat(imported.song().channels()).hasSize(channels);
            assertThat(imported.song().patterns()).hasSize(1);
            assertThat(SoundedNote.keys(imported.song()))
                    .filteredOn(key -> key >= 84 || key == 36)
                    .hasSize(2 * (16 + 8));
            assertThat(String.join(" ", imported.report())).contains("Merged 24 channels into " + channels, "Dropped");
        }
    }

    @Test
    void whatIsNotCarriedIsReported() {
        byte[] module = new ModuleFile(2)
                .sine(0)
                .pattern("C-4 01 C8 910", "T11", "C-4 07 .. D00", "C-4 01")
                .order(0, 5)
                .xm(true);
        assertThat(Imports.report(module))
                .contains(
                        "1 pan effect",
                        "1 sample offset",
                        "1 T effect",
                        "1 note whose sample is empty",
                        "1 note on rows that a break",
                        "1 position as 64 empty rows");
    }

    @Test
    void aFileCutOffInItsSamplesIsRepairedAndOneCutInItsPatternsRefused() {
        for (byte[] whole : List.of(small().mod(), small().xm(false))) {
            for (int lost : new int[] {1, 300, 420}) {
                byte[] cut = Arrays.copyOf(whole, whole.length - lost);
                assertThat(Imports.report(cut)).contains("cut off");
                assertThat(SoundedNote.in(Imports.read(cut).song())).isNotEmpty();
            }
        }
        assertThatThrownBy(() -> Imports.read(Arrays.copyOf(small().mod(), 2200)))
                .hasMessageContainingAll("cut off", "pattern 1");
        assertThatThrownBy(() -> Imports.read(Arrays.copyOf(small().xm(true), 350)))
                .hasMessageContainingAll("cut off", "pattern 0");
    }

    @ParameterizedTest
    @CsvSource({
        "60, the XM header, claims 2147483647 bytes",
        "64, the XM header, 65535 positions",
        "68, the XM header, 65535 channels",
        "70, the XM header, 65535 patterns",
        "341, pattern 0, 65535 rows",
        "501, instrument 1, 65535 samples",
        "737, instrument 1, claims 2147483647 bytes"
    })
    void aHugeSizeIsRefusedWithItsPlace(int at, String place, String claim) {
        byte[] module = ByteBuffer.wrap(small().xm(true))
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(at, Integer.MAX_VALUE)
                .array();
        assertThatThrownBy(() -> Imports.read(module))
                .isInstanceOf(ImportRefusal.class)
                .hasMessageContainingAll(place, claim);
    }

    @Test
    void loopsWithinLoopsHaveALimit() {
        byte[] module = new ModuleFile(5)
                .pattern("E6F", "|E6F", "||E6F", "|||E6F", "||||E6F")
                .xm(true);
        assertThatThrownBy(() -> Imports.read(module)).hasMessageContaining("65,536 rows");
    }
}
