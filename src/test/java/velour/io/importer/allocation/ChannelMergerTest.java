package velour.io.importer.allocation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.engine.Sequencer;
import velour.engine.Tone;
import velour.song.Channel;
import velour.song.Instrument;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.VoiceType;
import velour.testing.Songs;

/** Rows are parted by semicolons and last six ticks. */
class ChannelMergerTest {
    private static final Instrument KICK = Songs.SQUARE
            .withMacro(MacroType.VOLUME, Macro.parse("15 8 0"))
            .withMacro(MacroType.ARPEGGIO, Macro.parse("0 -6 -12"));
    private static final Instrument NOISE =
            Instrument.of("", Patch.of(VoiceType.COVN)).withMacro(MacroType.VOLUME, Macro.parse("15 8 0"));

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            volumes,                 A-4 00 5; OFF | C-4; B-4 | OFF
            a volume that slid,      A-4 00 F 0A02; OFF .. . 0A00 | C-4; B-4 | OFF
            one that slid up late,   A-4 00 1 0A20 ED02; OFF .. . 0A00 | C-4; B-4 | OFF
            running effects,         A-4 00 F 0037; OFF | C-4 .. . 0210; B-4 | OFF
            a timbre,                A-4 00 F 1233; OFF | C-4; B-4 | OFF
            one set later,           A-4; ... .. . 1233; OFF | C-4; B-4 | OFF
            a glide and a legato,    A-4 00 F 0320; OFF | C-4 .. . EA01; B-4 | OFF
            changes within a note,   A-4; ... .. 5 0110; ===; OFF; | C-4
            a cut,                   A-4 00 F EC02; | C-4; B-4 | OFF
            a cut by a late note,    A-4; ... .. . EC02 | C-4 .. . ED04; | OFF
            a delay past its row,    A-4 00 F ED08; ; OFF | C-4
            one of just a row,       A-4 00 F ED06; ; OFF | C-4
            speed and tempo,         A-4 | ... .. . 0F03; OFF .. . F096 0F00 | C-4
            an end,                  A-4; OFF .. . FF00 0B00 | C-4; B-4
            a loop that cuts a note, | OFF; A-4; OFF | C-4 .. . 0B00
            a note held over a loop, A-4; ; OFF | C-4; A-4 .. . 0B00 0D01 | OFF
            """)
    void channelsThatTakeTurnsSoundTheSameOnOne(String rule, String rows) {
        Song song = song(rows);
        Song merged = new ChannelMerger(List.of(song)).merge(1).song();
        assertThat(merged.channels()).hasSize(1);
        assertThat(ticks(merged)).isEqualTo(ticks(song));
    }

    @Test
    void theReportCountsWhatWasKeptDoubledAndDropped() {
        Song song = song("C-6 | C-2 | E-4 | C-6 .. 5 | G-4; D-6 | D-2 | F-4").withChannel(2, Channel.named("Pad"));
        MergedSong merged = new ChannelMerger(List.of(song)).merge(2);
        assertThat(merged.kept()).isEqualTo(5);
        assertThat(merged.report())
                .containsExactly(
                        "Merged 5 channels into 2, and kept 5 of 8 notes (62%).",
                        "Unisons make up 1 of those, which now sound as one with the notes that they doubled.",
                        "Dropped 3 notes: 2 of Pad, 1 of channel 5.");
    }

    @ParameterizedTest
    @CsvSource({"C-4 | E-4 | G-4, 47", "C-4 | G-4 | D#5, 7F", "C-4 | E-5 | G-4, 47"})
    void aChordBetweenMelodyAndBassBecomesAnArpeggioUntilItEnds(String chord, String intervals) {
        Song song = song("C-7 | C-1 |" + chord + "; D-7 | D-1; E-7 | E-1 | OFF | OFF | OFF");
        MergedSong merged = new ChannelMerger(List.of(song)).gather(3, true);
        assertThat(merged.inArpeggios()).isEqualTo(2);
        assertThat(column(merged.song(), 2))
                .containsExactly("C-4 00 F 00" + intervals, "... .. . ....", "OFF .. . ....");
        assertThat(new ChannelMerger(List.of(song)).gather(3, false).kept()).isEqualTo(7);
    }

    @Test
    void aHeldChordLeavesItsChannelsToAPartThatCannotJoinIt() {
        Song song = song("C-7 | C-1 | C-4 | E-4 | G-4 | A-5 00 2 0110; D-7 | D-1");
        MergedSong merged = new ChannelMerger(List.of(song)).gather(4, true);
        assertThat(merged.kept()).isEqualTo(8);
        assertThat(column(merged.song(), 2)).startsWith("C-4 00 F 0047");
    }

    @Test
    void aNoteJoinsTheArpeggioThatLeavesItInItsOwnOctave() {
        Song song = song("C-7 | C-1 | C-3 | C-5 | E-5 00 2; D-7 | D-1");
        Song merged = new ChannelMerger(List.of(song)).gather(4, true).song();
        assertThat(column(merged, 2)).startsWith("C-3 00 F ....");
        assertThat(column(merged, 3)).startsWith("C-5 00 F 0040");
    }

    @Test
    void aStepLeavesTheArpeggioWhenItsNoteEnds() {
        Song song = song("C-7 | C-1 | C-4 | E-4 00 2; D-7 | D-1 | | OFF");
        assertThat(column(new ChannelMerger(List.of(song)).gather(3, true).song(), 2))
                .containsExactly("C-4 00 F 0040", "... .. . 0000");
    }

    @Test
    void aSnareBeatsAHatWhicheverChannelComesFirst() {
        Song merged = new ChannelMerger(List.of(song("C-8 02 | C-5 02")))
                .gather(1, false)
                .song();
        assertThat(column(merged, 0)).containsExactly("C-5 02 F ....");
    }

    @Test
    void drumsWithNoChannelAreCountedAsDropped() {
        assertThat(new ChannelMerger(List.of(song("C-6 | C-2 | C-5 02")))
                        .gather(2, false)
                        .kept())
                .isEqualTo(2);
    }

    @Test
    void aBriefToneIsADrumOnlyAmongDrums() {
        Instrument blip = Songs.SQUARE.withMacro(MacroType.VOLUME, Macro.parse("15 0"));
        for (String second : List.of("C-5 02", "C-5 01")) {
            Song song =
                    song("C-4 01 | | A-4;" + second + "; | C-5 02").withInstruments(List.of(Songs.SQUARE, blip, NOISE));
            Song merged = new ChannelMerger(List.of(song)).gather(3, false).song();
            assertThat(merged.channels()).as(second).hasSize(second.equals("C-5 02") ? 2 : 3);
        }
    }

    @Test
    void aSnareBeatsAHatAndAKickTakesAGapAmongTheTones() {
        Song song = song("A-4 | C-3 01; OFF | C-3 | C-5 02 | C-8 02; A-4 | C-3 | | C-8");
        Song merged = new ChannelMerger(List.of(song)).gather(2, false).song();
        assertThat(column(merged, 0)).containsExactly("A-4 00 F ....", "C-3 01 F ....", "A-4 00 F ....");
        assertThat(column(merged, 1)).containsExactly("C-3 01 F ....", "C-5 02 F ....", "C-3 01 F ....");
    }

    private static List<String> column(Song song, int channel) {
        return song.patternAt(0).rows().stream()
                .map(row -> row.cell(channel).toString())
                .toList();
    }

    private static Song song(String rows) {
        return Song.of(List.of(Songs.SQUARE, KICK, NOISE), List.of(Pattern.of(rows.split(";", -1))));
    }

    /** Returns what sounds on each tick of the song and of one more pass, in whichever channel. */
    private static List<String> ticks(Song song) {
        List<String> ticks = new ArrayList<>();
        for (Sequencer sequencer = new Sequencer(song, 1); sequencer.next(); ) {
            ticks.add(sequencer.tickRate()
                    + IntStream.range(0, sequencer.channels())
                            .mapToObj(sequencer::tone)
                            .filter(Tone::sounds)
                            .map(tone -> String.format(
                                    Locale.ROOT,
                                    " %b %.2f %.2f %.2f",
                                    tone.triggered(),
                                    tone.pitch(),
                                    tone.level(),
                                    tone.timbre()))
                            .collect(Collectors.joining()));
        }
        return ticks;
    }
}
