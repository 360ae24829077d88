package velour.io.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import velour.engine.Collisions;
import velour.engine.Sequencer;
import velour.engine.SongStream;
import velour.io.importer.common.ImportRefusal;
import velour.io.importer.common.ImportSettings;
import velour.song.Credits;
import velour.song.Mix;
import velour.song.Notes;
import velour.song.Order;
import velour.song.Oscillator;
import velour.song.Patch;
import velour.song.Song;
import velour.song.VoiceParameters;
import velour.song.VoiceType;

class BeepolaImportTest {
    private static Imported read(byte[] file) {
        return Imports.read(file);
    }

    @ParameterizedTest
    @CsvSource({
        "P1S, 14, 0.1305, 60", "P1D, 20, 0.0435, 60", "SFX, 14, 0.1398, 68", "TMB, 11, 0.1654, 67",
        "MSD, 10, 0.2951, 76", "TRI, 14, 0.150, 60", "TEV, 19, 0.028, 60", "SVG, 11, 0.1997, 72"
    })
    void eachEngineHasItsTempoAndTuning(String engine, int tempo, double rowSeconds, int key) {
        Bbsong file = new Bbsong(engine)
                .pattern(tempo, "1E .. .. ..")
                .extension("00", "..")
                .phasers();
        Song song = read(file.file()).song();
        assertThat(SongStream.of(song).seconds() / 4).isCloseTo(rowSeconds, within(0.0002));
        assertThat(SoundedNote.keys(song)).containsExactly(key);
    }

    @Test
    void orderLoopCreditsAndEachPatternsTempoAreKept() {
        Song song = read(Bbsong.full("P1S")).song();
        assertThat(song.credits()).isEqualTo(new Credits("Caf\u00E9 \u20AC", "Velour", ""));
        assertThat(song.order()).isEqualTo(new Order(List.of(0, 1, 0), 1));
        assertThat(SongStream.of(song).seconds()).isCloseTo(((8 * 3) + 2) * 0.0435, within(0.001));
        assertThat(song.channels().get(song.channels().size() - 1).mix()).isEqualTo(Mix.REPLACE);
        assertThat(Collisions.of(song)).isLessThan(0.2);
    }

    @Test
    void anEmptyRowHoldsANoteExceptInTheMusicBox() {
        String notes = "65 .. 82 ..";
        SoundedNote held = SoundedNote.in(
                        read(new Bbsong("P1S").pattern(14, notes).phasers().file())
                                .song())
                .get(0);
        assertThat(held.key()).isEqualTo(24);
        assertThat(held.end).isCloseTo(2 * 0.1305, within(0.001));
        assertThat(SoundedNote.in(read(new Bbsong("TMB")
                                        .pattern(11, "10 .. 82 ..")
                                        .file())
                                .song())
                        .get(0)
                        .end)
                .isCloseTo(0.1654, within(0.001));
    }

    @Test
    void savageNotesStopAtTheEndOfAPattern() {
        Bbsong file =
                new Bbsong("SVG").pattern(11, "1B ..").pattern(11, ".. ..").layout(0, 0, 1);
        SoundedNote note = SoundedNote.in(read(file.file()).song()).get(0);
        assertThat(note.key()).isEqualTo(69);
        assertThat(note.end).isCloseTo(2 * 0.1997, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"MSD, 24 25 65 6A, 82", "TMB, 34 35 65 6A, 89"})
    void notesPastAnEnginesTableAreRests(String engine, String notes, int highest) {
        Imported imported = read(new Bbsong(engine).pattern(11, notes).file());
        assertThat(SoundedNote.keys(imported.song())).containsExactly(highest);
        assertThat(imported.report()).contains("Made rests of 3 notes that this engine cannot play.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"P1S", "P1D", "SFX", "TMB", "MSD", "TRI", "TEV", "SVG"})
    void anotherEngineGivesTheSongThatWasSavedWithIt(String engine) {
        Imported changed =
                Imports.read(Bbsong.full("QCN"), ImportSettings.DEFAULT.withEngine(engine.toLowerCase(Locale.ROOT)));
        assertThat(changed).isEqualTo(read(Bbsong.full(engine)));
        assertThat(changed.song()).isNotEqualTo(read(Bbsong.full("QCN")).song());
    }

    @Test
    void whatAnEngineLacksIsLeftOutAndReported() {
        Imported imported = Imports.read(
                Bbsong.full("TRI"), ImportSettings.DEFAULT.withEngine("TMB").withRowsPerBeat(3));
        assertThat(imported.song().channels()).hasSize(2);
        assertThat(String.join(" ", imported.report()))
                .contains("Left out 1 channel", "Left out the drums", "Ignored the option for rows per beat");
    }

    @Test
    void phaserInstrumentsBeatAsFastAsInBeepolaAndLastUntilChanged() {
        Bbsong file = new Bbsong("P1S")
                .pattern(14, ".. ..", "27 27", "00 00", "01 01", "01 ..")
                .phasers(0, 0, 0, 2, 30, 0);
        List<SoundedNote> notes = SoundedNote.in(read(file.file()).song());
        assertThat(notes).hasSize(2);
        Patch ring = notes.get(1).patch;
        assertThat(ring.get(VoiceParameters.OSCILLATORS).list())
                .extracting(Oscillator::ratio)
                .containsExactly(1.0, 4.0);
        assertThat(1760 * (Notes.ratio(ring.get(VoiceParameters.DETUNE) / 100) - 1))
                .isCloseTo(30 * 23_970.0 / 65_536, within(0.1));
    }

    @Test
    void phaserNotesRunOnUnlessReset() {
        Bbsong file = new Bbsong("P1S").pattern(14, ".. .. ..", "1E 20 22", "00 00 00", ".. .. 00");
        List<SoundedNote> notes =
                SoundedNote.in(read(file.phasers(1, 5, 0).file()).song());
        assertThat(notes).extracting(SoundedNote::key).containsExactly(60, 64);
        assertThat(notes.get(0).pitches.get(6)).isCloseTo(62, within(0.1));
    }

    @Test
    void aLargerSustainDecaysMoreSlowlyAndCarriesIntoTheNextPattern() {
        Bbsong file = new Bbsong("SFX")
                .pattern(10, "10 10", ".. ..", "00 00", "00 06")
                .pattern(10, "10");
        List<SoundedNote> notes =
                SoundedNote.in(read(file.layout(0, 0, 1).file()).song());
        assertThat(notes.get(1).levels.get(8))
                .isGreaterThan(2 * notes.get(0).levels.get(8));
        assertThat(notes.get(2).levels).isEqualTo(notes.get(1).levels);
    }

    @Test
    void skewSetsTheDutyUntilThePatternEnds() {
        Bbsong file = new Bbsong("TRI").pattern(19, "10 .. ..").extension("00 05 00", "12 .. ..");
        Song song = read(file.layout(0, 0, 0).file()).song();
        assertThat(SoundedNote.keys(song)).containsExactly(46, 48, 46, 48);
        List<Long> sixteenths = new ArrayList<>();
        for (Sequencer sequencer = new Sequencer(song, 0); sequencer.next(); ) {
            if (sequencer.tick() == 0) {
                sixteenths.add(Math.round(16 * sequencer.tone(0).timbre()));
            }
        }
        assertThat(sixteenths).containsExactly(8L, 4L, 4L, 8L, 4L, 4L);
    }

    @Test
    void phaserDrumsAreTonesThenNoise() {
        Song song = read(new Bbsong("P1S")
                        .pattern(14, ".. ..", ".. ..", "86 87")
                        .phasers()
                        .file())
                .song();
        assertThat(SoundedNote.in(song))
                .extracting(drum -> drum.patch.type())
                .containsExactly(VoiceType.PULSE, VoiceType.CTRN);
    }

    @Test
    void anUnknownEngineKeepsItsNotesAndSaysWhatWasGuessed() {
        Bbsong file = new Bbsong("QCN").pattern(14, "1E 7F").pattern(14, "20").with(":ODD", "\0\1:EN");
        Imported imported = read(file.file());
        assertThat(SoundedNote.keys(imported.song())).containsExactly(60);
        assertThat(imported.song().patterns()).hasSize(2);
        assertThat(String.join("\n", imported.report()))
                .contains("QCN", "kept 1 note", "guessed", ":ODD", "Dropped 1 note code", "order does not play");
    }

    @Test
    void everyCutOffFileIsCalledSo() {
        byte[] whole = Bbsong.full("P1S");
        for (int length = 7; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> read(cut))
                    .isInstanceOf(ImportRefusal.class)
                    .hasMessageContaining("cut off");
        }
    }

    @Test
    void wrongNumbersAreNamed() {
        assertThatThrownBy(() ->
                        read(new Bbsong("SFX").pattern(1, "10").layout(0, 7).file()))
                .hasMessageContaining("pattern 7");
        assertThatThrownBy(() -> read(new Bbsong("SFX")
                        .pattern(1, "10")
                        .layout(0, new int[257])
                        .file()))
                .hasMessageContaining("Length is 257; the limit is 256");
        assertThatThrownBy(() -> read(
                        new Bbsong("SFX").pattern(1, "10 ".repeat(256) + "10").file()))
                .hasMessageContaining("257 rows; the limit is 256");
    }
}
