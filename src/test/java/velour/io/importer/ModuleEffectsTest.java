package velour.io.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.engine.Sequencer;
import velour.song.Effect;
import velour.song.Song;

/**
 * What each of a module's effects does, by the trackers' rules. Rows are parted by semicolons. At speed 6 a slide moves
 * on five ticks of each.
 */
class ModuleEffectsTest {
    private static final int SPEED = 6;

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            a slide up is recalled,     XM,    C-4 01 .. 110; 100,                    5 10
            and a slide down,           XM,    C-4 01 .. 210; 200,                    -5 -10
            fine slides,                XM,    C-4 01; E18; E10; E2C; E20,            0 0.5 1 0.25 -0.5
            extra fine slides,          XM,    C-4 01; X1F; X10; X2F; X20,            0 0.23 0.47 0.23 0
            a glide down,               XM,    C-4 01; G-3 .. .. 308; 300; 300,       0 -2.5 -5 -5
            in the volume column,       XM,    C-4 01; C-5 .. F1; ... .. F0,          0 5 10
            with a volume slide,        XM,    C-4 01; C-5 .. .. 308; 501,            0 2.5 5
            a glide that arrived jumps, XM,    C-4 01; D-4 .. .. 310; 210; 301,       0 2 -3 2
            but not in a MOD,           MOD,   C-4 01; D-4 .. .. 310; 210; 310,       0 2 -1.3 -1.3
            slides move the period,     AMIGA, C-4 01 .. 110; 100,                    3.58 8.1
            a MOD recalls none,         MOD,   C-4 01 .. 110; 100; 210,               3.58 3.58 0
            the Amiga's highest note,   MOD,   A-5 01 .. 1FF,                         2
            and its lowest,             MOD,   D-3 01 .. 2FF,                         -2
            unless a note is past it,   MOD,   B-2 01 .. 210,                         -1.46
            """)
    void pitchAfterEachRowInSemitones(String rule, String format, String rows, String expected) {
        List<Double> pitches = played(format, rows).pitches;
        assertAfterEachRow(tick -> pitches.get(tick) - pitches.get(0), expected, 0.12);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            slides are recalled,     XM,  C-4 01 .. A04; A00; A20,                               44 24 34
            but not in a MOD,        MOD, C-4 01 .. A04; A00,                                    44 44
            fine slides,             XM,  C-4 01 .. C20; EA8; EA0; EBF,                          32 40 48 33
            the volume column,       XM,  C-4 01 30; ... .. 62; ... .. 74; ... .. 88; ... .. 9F, 32 22 42 34 49
            its ends,                XM,  C-4 01 10; ... .. 50,                                  0 64
            effects recall it,       XM,  C-4 01 64; A00; ... .. 72; A00,                        44 24 34 44
            a number restores it,    XM,  C-4 01 .. C10; D-4; ... 01,                            16 16 64
            beside a vibrato,        XM,  C-4 01 .. 604,                                         44
            the global volume,       XM,  C-4 01 .. G20; H02; H00; H40,                          32 22 12 32
            a retrigger adds,        XM,  C-4 01 .. R53; R00; RC3,                               48 32 40
            or multiplies,           XM,  C-4 01 .. R73; RE3; R63; RF3,                          32 48 32 64
            a cut,                   XM,  C-4 01; EC3; C20,                                      64 0 32
            a key-off,               XM,  C-4 01; ===; C-4 01 .. K02,                            64 0 0
            a volume outlasts it,    XM,  C-4 01; === .. 30,                                     64 32
            """)
    void volumeAfterEachRowInSixtyFourths(String rule, String format, String rows, String expected) {
        List<Double> levels = new ArrayList<>();
        for (Sequencer sequencer = new Sequencer(song(format, spaced(rows)), 0); sequencer.next(); ) {
            levels.add(64 * sequencer.tone(0).level());
        }
        assertAfterEachRow(levels::get, expected, 3.3);
    }

    /** A note is its key, its first tick and the tick at which it stops. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            a delay,               C-4 01; D-4 .. .. ED2,                    60@0-8 62@8-12
            one past the row,      C-4 01; D-4 .. .. ED6,                    60@0-12
            one with no note,      C-4 01; ED2,                              60@0-8 60@8-12
            a retrigger,           C-4 01 .. E93,                            60@0-3 60@3-6
            a cut,                 C-4 01 .. EC2; D-4 01 .. K04,             60@0-2 62@6-10
            a pattern delay,       C-4 01 .. EE2; D-4,                       60@0-18 62@18-24
            a pattern loop,        C-4 01; D-4 .. .. E60; E62; E-4,          60@0-6 62@6-18 62@18-30 62@30-42 64@42-48
            the highest speed,     C-4 01 .. F1F; D-4 .. .. F00,             60@0-31 62@31-62
            the lowest tempo,      C-4 01; D-4 .. .. F20,                    60@0-6 62@6-29
            """)
    void notesStartAndStopInFiftiethsOfASecond(String rule, String rows, String expected) {
        assertThat(SoundedNote.in(song("XM", rows.split("; ", -1))))
                .extracting(note -> note.key() + "@" + Math.round(50 * note.start) + "-" + Math.round(50 * note.end))
                .containsExactly(expected.split(" ", -1));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            a vibrato,                  XM,  C-4 01 .. 4C4,              04A8
            each digit is recalled,     XM,  C-4 01 .. 4C4; 460,         0458
            and the other,              XM,  C-4 01 .. 4C4; 408,         04AF
            in the volume column,       XM,  C-4 01 AC; ... .. B4,       04A8
            beside a volume slide,      XM,  C-4 01 .. 4C4; ; 600,       04A8
            a MOD's is in periods,      MOD, C-4 01 .. 4C8,              04AA
            a tremolo,                  XM,  C-4 01 .. 7C4,              07A6
            is deeper on a quiet note,  XM,  C-4 01 30 7C4,              07AA
            a MOD's arpeggio,           MOD, C-4 01 .. 037,              0037
            an XM's at speed 5,         XM,  C-4 01 .. F05; 037,         0037
            """)
    void theLastRowHasItsWave(String rule, String format, String rows, String effect) {
        String[] each = rows.split("; ", -1);
        assertThat(song(format, each).patternAt(0).cell(each.length - 1, 0).effects())
                .map(Effect::toString)
                .containsExactly(effect);
    }

    @Test
    void aBreakCountsItsRowInDecimalAndTheSkippedPositionIsReported() {
        String[] second = ("C-4 01;".repeat(12) + "E-4 01 .. B03").split(";", -1);
        Imported imported = Imports.read(new ModuleFile(1)
                .sine(0)
                .pattern("D-4 01 .. D12")
                .pattern(second)
                .pattern("G-4 01")
                .order(0, 1, 0, 2)
                .xm(true));
        assertThat(SoundedNote.keys(imported.song())).containsExactly(62, 64, 67);
        assertThat(imported.song().patternAt(1).name()).isEqualTo("Pattern 1 from row 12");
        assertThat(imported.report())
                .contains(
                        "Dropped 12 notes on rows that a break or a jump skips.",
                        "The order leaves out 1 position that the module never reaches.");
    }

    private static void assertAfterEachRow(IntFunction<Double> atTick, String expected, double tolerance) {
        double[] wanted = Stream.of(expected.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(IntStream.range(0, wanted.length)
                        .mapToDouble(row -> atTick.apply((2 * row + 1) * SPEED))
                        .toArray())
                .containsExactly(wanted, within(tolerance));
    }

    private static SoundedNote played(String format, String rows) {
        return SoundedNote.in(song(format, spaced(rows))).get(0);
    }

    /** Follows each row with an empty one, whose first tick shows where it ended. */
    private static String[] spaced(String rows) {
        return (rows.replace("; ", ";;") + ";").split(";", -1);
    }

    private static Song song(String format, String... rows) {
        ModuleFile module = new ModuleFile(4).sine(0).pattern(rows);
        return Imports.read(format.equals("MOD") ? module.mod() : module.xm(format.equals("XM")))
                .song();
    }
}
