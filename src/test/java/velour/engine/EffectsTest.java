package velour.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.song.Instrument;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.Notes;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.TextFormat;
import velour.song.Timing;
import velour.testing.Songs;

/** Rows are parted by semicolons and last three ticks. A trace has a value a tick: - is silence, * a start. */
class EffectsTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            a note holds until cut,       A-4; ; OFF,                          *0 0 0 0 0 0 - - -
            arpeggio runs on,             A-4 00 F 0037; ; ... .. . 0000,      *0 3 7 0 3 7 0 0 0
            a note restarts the arpeggio, A-4 00 F 0037; A-4 .. . ED01,        *0 3 7 0 *0 3
            an arpeggio starts at 0,      A-4; ... .. . 0037 ED01,             *0 0 0 0 0 3
            a changed one keeps its step, A-4 00 F 0037; ... .. . 0047 ED01,   *0 3 7 0 4 7
            slide up,                     A-4 00 F 0110; ; ... .. . 0100,      *0 0.5 1 1.5 2 2.5 3 3 3
            slide runs over a new note,   A-4 00 F 0220; A-5,                  *0 -1 -2 *12 11 10
            slide stops at the top,       A-9 00 F 0140,                       *60 62 62
            slide stops at the bottom,    C#0 00 F 02FF,                       *-56 -57 -57
            glide arrives and stays on,   A-4; B-4 .. . 0320; G-4; ,           *0 0 0 0 1 2 2 1 0 -1 -2 -2
            glide stops where it is,      A-4; A-5 .. . 0320; ... .. . 0300,   *0 0 0 0 1 2 3 3 3
            glide from silence starts,    A-4; OFF; A-5 .. . 0320,             *0 0 0 - - - *12 12 12
            glide to another instrument,  A-4; A-5 01 . 0320,                  *0 0 0 *12 12 12
            slide replaces glide,         A-4; A-5 .. . 0320; ... .. . 0220,   *0 0 0 0 1 2 3 2 1
            glide replaces slide,         A-4 00 F 0120; A-4 .. . 0320; ,      *0 1 2 3 2 1 0 0 0
            glide 00 leaves a slide,      A-4 00 F 0120; ... .. . 0300,        *0 1 2 3 4 5
            vibrato,                      A-4 00 F 048F; ; ; ... .. . 0400,    *0 0.71 1 0.71 0 -0.71 -1 -0.71 0 0 0 0
            a note restarts the vibrato,  A-4 00 F 048F; A-4,                  *0 0.71 1 *0 0.71 1
            a vibrato keeps its phase,    A-4 00 F 048F; ... .. . 048F,        *0 0.71 1 0.71 0 -0.71
            fine pitch stays,             A-4 00 F E500; B-4; ... .. . E5C0,   *-1 -1 -1 *1 1 1 2.5 2.5 2.5
            legato,                       A-4; B-4 .. . EA01; A-4 .. . EA00,   *0 0 0 2 2 2 *0 0 0
            retrigger lasts one row,      A-4 00 F 0C02; ; ... .. . 0C01,      *0 0 *0 0 0 0 0 *0 *0
            cut,                          A-4 00 F EC02; A-4 .. . EC00,        *0 0 - - - -
            cut in a later row,           A-4 00 F EC04; ,                     *0 0 0 0 - -
            a new note escapes a cut,     A-4 00 F EC04; B-4,                  *0 0 0 *2 2 2
            delay,                        A-4; B-4 .. . ED02,                  *0 0 0 0 0 *2
            delay 00 drops no late note,  A-4; B-4 .. . ED05; ... .. . ED00,   *0 0 0 0 0 0 0 0 *2
            cut counts from the delay,    A-4 00 F ED01 EC01,                  - *0 -
            glide delayed speed - 1,      A-4; B-4 .. . 0320 ED02; ; ,         *0 0 0 0 0 0 1 2 2 2 2 2
            glide delayed speed,          A-4; B-4 .. . 0320 ED03; ; ,         *0 0 0 0 0 0 0 1 2 2 2 2
            glide delayed speed + 1,      A-4; B-4 .. . 0320 ED04; ; ,         *0 0 0 0 0 0 0 0 1 2 2 2
            a newer note drops a late one, A-4; B-4 .. . 0320 ED03; G-4,       *0 0 0 0 0 0 *-2 -2 -2
            a late glide takes new notes, A-4; B-4 .. . 0320 ED02; G-4,        *0 0 0 0 0 0 1 0 -1
            every cell a row late,        A-4 00 F ED03; B-4 .. . ED03; ,      - - - *0 0 0 *2 2 2
            a missing instrument,         A-4; A-4 07; A-4 00,                 *0 0 0 - - - *0 0 0
            the last of a kind wins,      A-4 00 F 0037 0047,                  *0 4 7
            """)
    void pitchInSemitonesFromA4(String rule, String rows, String expected) {
        assertThat(trace(Songs.SQUARE, rows, tone -> tone.pitch() - Notes.A4)).isEqualTo(expected);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            volume is remembered,      '',  A-4; ... .. 5; B-4,              *15 15 15 5 5 5 *5 5 5
            slide down to silence,     '',  A-4 00 1 0A01; ,                 *1 0.75 0.5 0.25 - -
            slide up to full,          '',  A-4 00 D 0A40; ,                 *13 14 15 15 15 15
            slide until 00,            '',  A-4 00 F 0A08; ... .. . 0A00,    *15 13 11 9 9 9
            tremolo dips,              '',  A-4 00 F 0785; ,                 *15 14.27 12.5 10.73 10 10.73
            a note restarts tremolo,   '',  A-4 00 F 0785; A-4,              *15 14.27 12.5 *15 14.27 12.5
            macro scales the volume,   15 9 3,  A-4 00 5; ,                  *5 3 1 1 1 1
            loop,                      9 | 8 7,  A-4; ===,                   *9 8 7 8 7 8
            hold before the mark,      9 8 / 2 1,  A-4; ; ===,               *9 8 8 8 8 8 2 1 1
            cycle until released,      9 | 8 7 / 2 0,  A-4; ; ===,           *9 8 7 8 7 8 2 - -
            early release skips ahead, 9 8 7 6 5 / 2 1,  A-4; ===,           *9 8 7 2 1 1
            loop in the tail,          9 / 8 | 2 1,  A-4; ===; ===,          *9 9 9 8 2 1 2 1 2
            release with no tail,      | 9 8 /,  A-4; ===,                   *9 8 9 8 8 8
            a note restarts macros,    9 8 / 2,  A-4; ===; A-4,              *9 8 8 2 2 2 *9 8 8
            so does a retrigger,       9 8 7,  A-4 00 F 0C02,                *9 8 *9
            legato and glide do not,   9 8 7 6,  A-4; B-4 .. . EA01; C-5 .. . EA00 0301, *9 8 7 6 6 6 6 6 6
            an instrument waits,       9,  A-4; ... 01; A-4,                 *9 9 9 9 9 9 *15 15 15
            """)
    void levelInFifteenths(String rule, String macro, String rows, String expected) {
        assertThat(trace(with(MacroType.VOLUME, macro), rows, tone -> 15 * tone.level()))
                .isEqualTo(expected);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            the effect stays,             '',       A-4; ... .. . 1233; A-4,   *0.5 0.5 0.5 0.2 0.2 0.2 *0.2 0.2 0.2
            until another instrument,     '',       A-4 00 F 12FF; A-4 01,     *1 1 1 *0.5 0.5 0.5
            the macro sweeps the range,   0 51 255, A-4,                       *0 0.2 1
            the effect wins for one note, 0 51,     A-4 00 F 12FF; A-4,        *1 1 1 *0 0.2 0.2
            """)
    void timbre(String rule, String macro, String rows, String expected) {
        assertThat(trace(with(MacroType.TIMBRE, macro), rows, Tone::timbre)).isEqualTo(expected);
    }

    @Test
    void pitchMacrosAndEffectsAddUp() {
        Instrument both = with(MacroType.ARPEGGIO, "12 -12").withMacro(MacroType.PITCH, Macro.parse("| 0 50"));
        assertThat(trace(both, "A-4 00 F 0012;", tone -> 12 * Math.log(tone.frequency() / 440) / Math.log(2)))
                .isEqualTo("*12 -10.5 -10 -11.5 -11 -9.5");
    }

    @Test
    void anAuditionSoundsWhileHeldAndThroughItsTail() {
        Audition audition = new Audition(Songs.of(with(MacroType.VOLUME, "15 12 / 6 3"), ""), 0, Notes.A4, 15);
        List<Long> levels = new ArrayList<>();
        while (levels.size() < 10 && audition.next()) {
            levels.add(Math.round(15 * audition.tone(0).level()));
            if (levels.size() == 3) {
                audition.release();
            }
        }
        assertThat(levels).containsExactly(15L, 12L, 12L, 6L, 3L);
    }

    private static Instrument with(MacroType type, String macro) {
        return Songs.SQUARE.withMacro(type, Macro.parse(macro));
    }

    private static String trace(Instrument instrument, String rows, ToDoubleFunction<Tone> value) {
        Song song = Song.of(List.of(instrument, Songs.SQUARE), List.of(Pattern.of(rows.split(";", -1))));
        Sequencer sequencer = new Sequencer(song.withTiming(Timing.DEFAULT.withSpeed(List.of(3))), 0);
        StringJoiner trace = new StringJoiner(" ");
        while (sequencer.next()) {
            Tone tone = sequencer.tone(0);
            String number = TextFormat.of(Math.round(100 * value.applyAsDouble(tone)) / 100.0);
            trace.add(!tone.sounds() ? "-" : tone.triggered() ? "*" + number : number);
        }
        return trace.toString();
    }
}
