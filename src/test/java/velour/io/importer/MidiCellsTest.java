package velour.io.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static velour.io.importer.Smf.BEAT;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.engine.SongStream;
import velour.io.importer.common.ImportSettings;
import velour.song.Channel;
import velour.song.Notes;
import velour.song.Pattern;
import velour.song.Song;

/** How a MIDI file's notes become rows, patterns and instruments. At 120 BPM, four MIDI ticks are one of the song's. */
class MidiCellsTest {
    private static Song song(Smf track) {
        return Imports.read(track.file(), ImportSettings.DEFAULT.withRowsPerBeat(4))
                .song();
    }

    private static Smf beats(int count) {
        return new Smf().run(0, BEAT, IntStream.range(0, count).map(i -> 40 + i).toArray());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            within its own row,       32,  8, 96, 2
            inside a later row,       32, 52, 96, 13
            in the next note's row,   40, 44, 88, 11
            there after one row,      56, 24, 88, 6
            a little before a row,    24, 67, 120, 18
            """)
    void aNoteStartsAndEndsAtItsTicks(String ending, int start, int length, int next, int ticks) {
        List<SoundedNote> notes =
                SoundedNote.in(song(new Smf().note(0, 60, start, length).note(0, 62, next, BEAT)));
        assertThat(notes.get(0).start).isCloseTo(start / 192.0, within(1e-6));
        assertThat(notes.get(0).pitches).hasSize(ticks);
        assertThat(notes.get(1).start).isCloseTo(next / 192.0, within(1e-6));
    }

    @Test
    void aLateNoteReachesItsBendByTheEndOfItsRowAndStaysThere() {
        Smf track = new Smf().note(0, 60, 32, 64).raw(40, 0xE0, 0, 0x20);
        assertThat(SoundedNote.in(song(track)).get(0).pitches)
                .startsWith(60.0, 59.75, 59.5, 59.25, 59.0)
                .endsWith(59.0, 59.0);
        assertThat(Imports.report(track.file())).contains("Approximated the pitch bends of 1 note");
        assertThat(Imports.report(beats(2).file())).doesNotContain("bends");
    }

    @Test
    void legatoNotesShareAChannel() {
        Smf track = new Smf().note(0, 60, 0, BEAT + 16).note(0, 62, BEAT, BEAT);
        assertThat(song(track).channels()).hasSize(1);
        assertThat(Imports.report(track.file())).doesNotContain("Shortened", "cents apart");
    }

    @Test
    void aNoteThatSwellsFromSilenceIsLoudestAtItsPeak() {
        Smf track = new Smf().raw(0, 0xB0, 11, 0).note(0, 60, 0, 4 * BEAT).raw(BEAT, 0xB0, 11, 40);
        Pattern pattern = song(track).patternAt(0);
        assertThat(IntStream.of(0, 4).map(row -> pattern.cell(row, 0).volume())).containsExactly(0, 15);
    }

    @ParameterizedTest
    @CsvSource({
        "96, 16, 4",
        "48, 8, 4",
        "32, 12, 3",
        "16, 12, 6",
        "12, 16, 8",
        "8, 24, 12",
        "6, 32, 16",
        "37, 30, 4",
        "17, 30, 8",
        "10, 30, 12"
    })
    void theRowsAreTheFewestThatHoldTheNotes(int step, int notes, int rowsPerBeat) {
        Song song = Imports.read(new Smf().run(0, step, new int[notes]).file()).song();
        assertThat(song.timing().rowsPerBeat()).isEqualTo(rowsPerBeat);
    }

    @ParameterizedTest
    @CsvSource({"120, 6, 48", "60, 12, 48", "100, 9, 60", "240, 3, 48", "200, 6, 80"})
    void aBeatHasTicksForHalvesAndTriplets(int bpm, int speed, double tickRate) {
        Song song = song(beats(2).tempo(0, bpm));
        assertThat(song.timing().speed()).containsExactly(speed);
        assertThat(song.timing().tickRate()).isCloseTo(tickRate, within(0.01));
    }

    @Test
    void aChangeOfTempoIsOneEffect() {
        Pattern pattern = song(beats(4).tempo(2 * BEAT, 150)).patternAt(0);
        assertThat(pattern.rows().stream().flatMap(row -> row.cell(0).effects().stream()))
                .map(Object::toString)
                .containsExactly("F096");
    }

    @Test
    void aLoopStartsAPatternAndPatternsAreNamedForTheirBars() {
        Smf track = beats(28).raw(6 * BEAT, 0xB0, 111, 0);
        assertThat(song(track).patterns())
                .extracting(pattern -> pattern.name() + ": " + pattern.length())
                .containsExactly("Bar 1: 24", "Bar 2: 56", "Bar 6: 32");
        assertThat(Imports.report(track.file())).contains("It loops from 3 s").doesNotContain("after the loop");
        assertThat(Imports.report(beats(8).raw(0, 0xB0, 116, 0)
                        .raw(4 * BEAT, 0xB0, 117, 0)
                        .file()))
                .contains("The music after the loop is kept");
    }

    @Test
    void aTimeSignatureStartsABarAndPhrasesAreOneTwoOrFourBars() {
        Song song = song(beats(31).raw(BEAT, 0xFF, 0x58, 2, 5, 2));
        assertThat(song.patterns()).extracting(Pattern::length).containsExactly(64, 60);
        assertThat(song(beats(30).raw(0, 0xFF, 0x58, 2, 5, 2)).patterns())
                .extracting(Pattern::length)
                .containsExactly(40, 40, 40);
    }

    @Test
    void tooManyRowsAreRefusedWithTheirNumber() {
        assertThatThrownBy(() -> song(new Smf().note(0, 60, 19_999 * BEAT, BEAT)))
                .hasMessageStartingWith("at 4 rows a beat the music needs 80000 rows");
    }

    @Test
    void eachDrumKeyHasItsInstrumentAndHigherTomsAreHigher() {
        Song kit = song(new Smf().run(9, BEAT, 35, 40, 41, 50, 57, 37, 56, 46, 51, 44));
        assertThat(kit.instruments())
                .extracting(drum -> drum.name())
                .containsExactly("Kick", "Snare", "Tom", "Crash", "Block", "Bell", "Open hat", "Ride", "Hat");
        assertThat(SoundedNote.keys(kit)).startsWith(52, 88, 51, 60);
    }

    @Test
    void aSnareOutranksTheHatThatIsHitWithIt() {
        byte[] file = new Smf().run(9, BEAT, 42).run(9, BEAT, 38).file();
        Song song = Imports.read(file, ImportSettings.DEFAULT.withChannels(1)).song();
        assertThat(song.instruments()).extracting(drum -> drum.name()).containsExactly("Snare");
    }

    /** Programs 44 to 48 are tremolo strings, pizzicato, harp, timpani and strings. */
    @ParameterizedTest
    @CsvSource({"0, 15, 6", "44, 9, 15", "45, 15, 3", "47, 15, 3", "48, 7, 15"})
    void aProgramHasItsFamilysEnvelope(int program, long first, long last) {
        List<Long> levels =
                SoundedNote.in(song(beats(1).raw(0, 0xC0, program).note(0, 60, BEAT, BEAT))).get(1).levels.stream()
                        .map(level -> Math.round(15 * level))
                        .toList();
        assertThat(levels).startsWith(first).endsWith(last).allMatch(level -> (level - first) * (level - last) <= 0);
    }

    @Test
    void theFirstTracksNameIsItsChannelsWhenItPlaysAmongOthers() {
        Smf second = new Smf().text(3, "Track 2").run(1, BEAT, 30);
        Song song = Imports.read(Smf.file(1, BEAT, beats(1).text(3, "Lead"), second))
                .song();
        assertThat(song.credits().title()).isEmpty();
        assertThat(song.channels()).extracting(Channel::name).containsExactly("Lead", "Piano");
        assertThat(song(beats(1).text(3, "Lead")).credits().title()).isEqualTo("Lead");
    }

    @Test
    void aLongSilenceAtTheEndIsReported() {
        assertThat(Imports.report(beats(2).raw(22 * BEAT, 0xB0, 7, 0).file()))
                .contains("ends with 10 seconds of silence");
        assertThat(Imports.report(beats(2).raw(21 * BEAT, 0xB0, 7, 0).file())).doesNotContain("silence");
    }

    @Test
    void theLastNoteIsCutAtTheLoopButANoteHeldOverItIsNot() {
        Smf rest = beats(1).raw(2 * BEAT, 0xB0, 111, 0).note(0, 60, 3 * BEAT, BEAT);
        assertThat(song(rest).patternAt(1).cell(0, 0).note()).isEqualTo(Notes.OFF);
        Smf held = new Smf().note(0, 60, 0, 3 * BEAT).raw(2 * BEAT, 0xB0, 111, 0);
        assertThat(SoundedNote.in(song(held)).get(0).end).isCloseTo(1.5, within(0.01));
    }

    @Test
    void aDrumDoesNotInheritASlide() {
        Smf track = new Smf().raw(BEAT - 9, 0xE0, 0, 0x7F).note(9, 38, BEAT, BEAT);
        IntStream.range(60, 69).forEach(key -> track.note(0, key, 0, BEAT));
        Song song = Imports.read(track.file(), ImportSettings.DEFAULT.withChannels(9))
                .song();
        assertThat(SoundedNote.in(song).get(9).pitches).containsOnly(88.0);
    }

    @Test
    void eachChannelOfEachTrackIsAPart() {
        Smf first = new Smf().text(3, "A").note(0, 72, 0, BEAT).note(1, 60, BEAT, BEAT);
        Smf second = new Smf().text(3, "B").note(0, 48, 2 * BEAT, BEAT);
        assertThat(Imports.read(Smf.file(1, BEAT, first, second)).song().channels())
                .extracting(Channel::name)
                .containsExactlyInAnyOrder("A", "A 2", "B");
    }

    @Test
    void theReportSaysWhatWasApproximatedAndShortened() {
        byte[] file = new Smf().raw(0, 0xB0, 64, 127).run(0, BEAT, 60, 62).file();
        assertThat(Imports.read(file, ImportSettings.DEFAULT.withChannels(1)).report())
                .contains(
                        "The song lasts 0:01 and has 1 channel, 1 instrument and 1 pattern in 1 position.",
                        "Approximated the instruments with pulses and velvet noise.",
                        "Shortened 1 note to make room for others.");
    }

    @Test
    void aFileThatEndsInsideARowKeepsItsLength() {
        assertThat(SongStream.of(song(new Smf().note(0, 60, 0, BEAT + 12))).seconds())
                .isCloseTo(0.5625, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"30, 480", "480, 30", "120, 60"})
    void aLeapOfTempoKeepsTheTicksShort(int from, int to) {
        List<SoundedNote> notes = SoundedNote.in(song(beats(8).tempo(0, from).tempo(4 * BEAT, to)));
        SoundedNote last = notes.get(7);
        assertThat(last.end).isCloseTo((240.0 / from) + (240.0 / to), within(0.01));
        assertThat(last.pitches.size() / (last.end - last.start)).isBetween(45.0, 102.0);
    }

    @Test
    void theLongestMusicFillsItsPatternsWithAnyNumberOfBars() {
        Song song = song(new Smf().raw(0, 0xFF, 0x58, 2, 3, 2).note(0, 60, 14_000 * BEAT, BEAT));
        assertThat(song.patternAt(0).length()).isEqualTo(21 * 12);
    }
}
