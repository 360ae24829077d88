package velour.io.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.song.Pattern;
import velour.song.Song;

/** How XM and MOD files store their patterns. Each test rewrites a part of a plain file. */
class ModuleLayoutTest {
    /** Byte offsets in an XM of one channel and one pattern of four rows. */
    private static final int CELLS = 345;

    private static final int INSTRUMENT = CELLS + 20;
    /** Byte offsets in a MOD. */
    private static final int ORDER = 952;

    private static final int PATTERNS = 1084;

    private static byte[] xm() {
        return new ModuleFile(1)
                .sine(0)
                .pattern("C-4 01", "", "D-4 .. 30", "... .. .. C10")
                .xm(true);
    }

    private static byte[] xmWithCells(String hex) {
        byte[] plain = xm();
        byte[] cells = HexFormat.ofDelimiter(" ").parseHex(hex);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(with(plain, CELLS - 2, cells.length), 0, CELLS);
        out.writeBytes(cells);
        out.write(plain, INSTRUMENT, plain.length - INSTRUMENT);
        return out.toByteArray();
    }

    private static byte[] with(byte[] file, int at, int value) {
        byte[] changed = file.clone();
        changed[at] = (byte) value;
        return changed;
    }

    @Test
    void packedCellsAreTheSameAsWholeOnes() {
        assertThat(Imports.read(xmWithCells("83 31 01 80 85 33 30 98 0C 10"))).isEqualTo(Imports.read(xm()));
        assertThat(Imports.report(xm())).doesNotContain("Filled", "empty rows", "cut off");
    }

    @Test
    void aPatternThatEndsEarlyIsFilledUp() {
        byte[] file = xmWithCells("83 31 01 83 33");
        assertThat(SoundedNote.keys(Imports.read(file).song())).containsExactly(60, 62);
        assertThat(Imports.report(file)).contains("Filled the missing end of 1 pattern");
        assertThat(Imports.report(xmWithCells(""))).doesNotContain("Filled");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            80 | 1 | Played 1 position as 64 empty rows
            72 | 2 | it lacks 1 instrument
            """)
    void whatAnXmLacksIsReported(int at, int value, String report) {
        assertThat(Imports.report(with(xm(), at, value))).contains(report);
    }

    @Test
    void aCutOffInstrumentIsReportedAndAnOldVersionRefused() {
        assertThat(Imports.report(Arrays.copyOf(xm(), INSTRUMENT + 99))).contains("cut off inside an instrument");
        assertThatThrownBy(() -> Imports.read(with(xm(), 58, 2))).hasMessageStartingWith("this is version 1.02 of XM");
    }

    @Test
    void aModsSamplesFollowItsUnplayedPatternsButNotRubbishInItsOrder() {
        ModuleFile module = new ModuleFile(4).sine(0).pattern("C-4 01");
        byte[] one = module.mod();
        assertThat(Imports.read(with(one, ORDER + 1, 1))).isEqualTo(Imports.read(one));
        byte[] two = with(with(module.pattern("D-4 01").mod(), ORDER + 1, 1), ORDER + 2, 200);
        assertThat(Imports.read(two).song().patterns()).hasSize(2);
        assertThat(Imports.read(two).song().instruments())
                .isEqualTo(Imports.read(one).song().instruments());
    }

    @Test
    void rubbishInAModsOrderDoesNotMakeAPatternOfALongSample() {
        byte[] file = new ModuleFile(4)
                .sample(ModuleFile.frames(2048, i -> Math.sin(i * Math.PI / 16)), true, 0)
                .pattern("C-4 01")
                .mod();
        assertThat(Imports.read(with(file, ORDER + 1, 1))).isEqualTo(Imports.read(file));
    }

    @Test
    void aModCellNamesASamplePastFifteenInItsFirstByte() {
        ModuleFile module = new ModuleFile(4).pattern("C-4 01");
        IntStream.range(0, 16).forEach(i -> module.sine(0));
        byte[] file = module.sample(ModuleFile.frames(32, i -> Math.sin(i * Math.PI / 8)), true, 0)
                .mod();
        assertThat(SoundedNote.keys(Imports.read(with(file, PATTERNS, file[PATTERNS] | 0x10))
                        .song()))
                .containsExactly(72);
    }

    @Test
    void aModsCountOfPositionsIsChecked() {
        byte[] file = new ModuleFile(4).sine(0).pattern("C-4 01 .. D00").mod();
        assertThat(Imports.report(with(file, ORDER - 2, 130))).contains("counts 2 positions more than it can hold");
        assertThatThrownBy(() -> Imports.read(with(file, ORDER - 2, 0))).hasMessageEndingWith("it counts no positions");
    }

    @Test
    void theTitleAndTheNamesAreKept() {
        Song plain = Imports.read(xm()).song();
        assertThat(plain.credits().title()).isEqualTo("Test");
        assertThat(plain.channels().get(0).name()).isEqualTo("Channel 1");
        assertThat(plain.instruments().get(0).name()).isEqualTo("Instrument 1");
        assertThat(Imports.read(with(xm(), INSTRUMENT + 4, 'X'))
                        .song()
                        .instruments()
                        .get(0)
                        .name())
                .isEqualTo("X");
    }

    @Test
    void aPatternTooLongForASongIsSplitAndAnUnplayedOneIsKept() {
        ModuleFile module = new ModuleFile(1).sine(0).pattern(("C-4 01" + ";".repeat(299)).split(";", -1));
        Imported imported = Imports.read(module.pattern("D-4 01").xm(true));
        assertThat(imported.song().patterns()).extracting(Pattern::length).containsExactly(256, 44, 1);
        assertThat(imported.report()).contains("Kept 1 pattern that the order does not play.");
    }
}
