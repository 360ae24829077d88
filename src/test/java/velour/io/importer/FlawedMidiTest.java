package velour.io.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static velour.io.importer.Smf.BEAT;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.engine.Sequencer;
import velour.engine.SongStream;
import velour.song.Order;
import velour.song.Song;

/** Files with common flaws, and the messages of GM2, GS and XG that change which notes sound, or when. */
class FlawedMidiTest {
    private static final String NOTE = "00 90 45 64 83 00 80 45 00";
    private static final String END = "00 FF 2F 00";

    private static byte[] hex(String text) {
        return HexFormat.of()
                .parseHex(text.replace("NOTE", NOTE)
                        .replace("END", END)
                        .replace("MTrk", "4D54726B")
                        .replace(" ", ""));
    }

    /** Returns a file of a header that counts so many tracks, and then these bytes. */
    private static byte[] file(int tracks, String rest) {
        return hex("4D546864 00000006 0001 000" + tracks + " 0060" + rest);
    }

    /** Returns a file with these tracks of events, each with its true length and an end. */
    static byte[] tracks(String events) {
        List<String> tracks = List.of(events.split("/"));
        return file(
                tracks.size(),
                tracks.stream()
                        .map(track -> HexFormat.of().formatHex(Smf.chunk("MTrk", hex(track + END))))
                        .collect(Collectors.joining()));
    }

    private static void assertIsOneNote(Song song, double key) {
        List<SoundedNote> notes = SoundedNote.in(song);
        assertThat(notes).hasSize(1);
        assertThat(notes.get(0).pitches).allSatisfy(pitch -> assertThat(pitch).isCloseTo(key, within(0.01)));
        assertThat(notes.get(0).end).isCloseTo(2, within(0.01));
        assertThat(SongStream.of(song).seconds()).isCloseTo(2, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | MTrk 00000052 NOTE END                                | Repaired the length of 1 track
            1 | MTrk 00000000 NOTE END                                | Repaired the length of 1 track
            2 | MTrk 00000007 END MTrk 0000000D NOTE END              | Repaired the length of 1 track
            2 | MTrk 00000019 END MTrk 0000000D NOTE END              | Repaired the length of 1 track
            2 | MTrk 00000003 00C000 MTrk 00000009 NOTE               | kept 1 of 1 note
            1 | MTrk 00000010 NOTE END 000000                         | Ignored 3 bytes after the end
            2 | MTrk 00000004 END 00 MTrk 0000000D NOTE END           | Skipped 1 chunk
            2 | MTrk 0000000D NOTE END                                | counts 1 track too many
            1 | MTrk 00000004 END MTrk 0000000D NOTE END              | Read 1 track that the header does not count
            1 | MTrk 00000014 8080808000 C000 NOTE END                | Read 1 time written in over four bytes
            1 | MTrk 00000014 NOTE FFFFFD3B B00764 END                | ignored what comes 23302 minutes later
            1 | MTrk 00000014 NOTE FFFFFD3B 804500 END                | ignored what comes
            1 | MTrk 00000011 NOTE 8FFFFFFF7F FF2F00                  | ignored what comes
            """)
    void aFlawIsRepairedAndReported(int tracks, String bytes, String report) {
        assertIsOneNote(Imports.read(file(tracks, bytes)).song(), 69);
        assertThat(Imports.report(file(tracks, bytes))).contains(report);
    }

    @Test
    void aMacBinaryHeaderIsPassed() {
        assertIsOneNote(
                Imports.read(hex("00".repeat(128) + HexFormat.of().formatHex(tracks("NOTE"))))
                        .song(),
                69);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a bend on another port     | 69    | 00FF210100 NOTE / 00FF210101 00E07F7F
            or on another device       | 69    | 00FF090141 NOTE / 00FF090142 00E07F7F
            and on the same            | 71    | 00FF210101 00E07F7F / 00FF210101 NOTE
            coarse tuning              | 71    | 00B06500 006402 000642 NOTE
            stepped down               | 68    | 00B06500 006402 006100 NOTE
            fine tuning                | 69.25 | 00B06500 006401 000650 NOTE
            a range set under a bend   | 57    | 00E00000 00B06500 006400 00060C NOTE
            a reset unselects the RPN  | 71    | 00B06500 006400 007900 00060C 00E07F7F NOTE
            so does an NRPN            | 69    | 00B06500 006402 006301 000642 NOTE
            master coarse tuning       | 66    | 00F007 7F7F0404003D F7 NOTE
            master fine tuning         | 68.75 | 00F007 7F7F04030030 F7 NOTE
            scale tuning               | 69.2  | 00F014 7E7F0808000001 404040404040404040544040 F7 NOTE
            GS master tune             | 69.1  | 00F00D 41104212400000 00040604 32F7 NOTE
            GS master key shift        | 70    | 00F00A 41104212400005 41 7AF7 NOTE
            GS part key shift          | 57    | 00F00A 41104212401116 34 65F7 NOTE
            XG transpose               | 72    | 00F008 43104C000006 43 F7 NOTE
            XG note shift              | 67    | 00F008 43104C080008 3E F7 NOTE
            GM on undoes tuning        | 69    | 00F007 7F7F0404003D F7 00F005 7E7F0901 F7 NOTE
            GM2 melody on channel 10   | 69    | 00B90079 00C950 00994564 8300894500
            XG bank 0 on channel 10    | 69    | 00F008 43104C00007E00 F7 00B90000 00C950 00994564 8300894500
            XG part mode               | 69    | 00F008 43104C080907 00 F7 00994564 8300894500
            GS rhythm part off         | 69    | 00F00A 41104212401015 00 1BF7 00994564 8300894500
            a second arrangement       | 69    | 00FF7F03000041 / NOTE / 009C4564 83008C4500
            sostenuto                  | 69    | 00904564 10B0427F 10804500 8260B04200
            """)
    void aNoteSoundsAsASynthesizerWouldPlayIt(String what, double key, String events) {
        assertIsOneNote(Imports.read(tracks(events)).song(), key);
    }

    @Test
    void whatOnlyLooksLikeThoseIsLeftAlone() {
        Song drums = Imports.read(tracks("00B90000 00C910 00992664 60892600")).song();
        assertThat(drums.instruments().get(0).name()).isEqualTo("Snare");
        Song band = Imports.read(tracks("00FF7F03000041 / NOTE / 009C4864 83008C4800"))
                .song();
        assertThat(SoundedNote.keys(band)).containsExactly(69, 72);
        assertThat(Imports.read(tracks("00B06E00 NOTE 00B06F00 NOTE"))
                        .song()
                        .order()
                        .loop())
                .isEqualTo(Order.NO_LOOP);
    }

    @Test
    void monoModeEndsANoteAtTheNextAndSostenutoHoldsOnlyTheKeysThatWereDown() {
        Song mono = Imports.read(new Smf()
                        .raw(0, 0xB0, 126, 1)
                        .note(0, 60, 0, 4 * BEAT)
                        .note(0, 64, BEAT, BEAT)
                        .file())
                .song();
        assertThat(SoundedNote.in(mono).get(0).end).isCloseTo(0.5, within(0.01));
        Smf held = new Smf()
                .note(0, 48, 0, BEAT)
                .raw(9, 0xB0, 66, 127)
                .note(0, 64, BEAT, BEAT)
                .raw(4 * BEAT, 0xB0, 66, 0);
        assertThat(SoundedNote.in(Imports.read(held.file()).song()))
                .extracting(note -> Math.round(10 * note.end))
                .containsExactly(20L, 10L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2   | 4   | NOTE 00FF0609 6C6F6F705374617274 NOTE 00FF0607 6C6F6F70456E64
            2   | 4   | NOTE 00B06F00 NOTE
            2   | 4   | NOTE 00B07400 NOTE 00B0757F NOTE
            2.5 | 4.5 | NOTE 60FF060A 4C4F4F505F5354415254 NOTE 00FF0607 6C6F6F70456E64 8300B00764
            0   | 2   | NOTE 00FF0607 6C6F6F70456E64 NOTE
            """)
    void aMarkedLoopIsTheSongs(double from, double to, String events) {
        Song song = Imports.read(tracks(events)).song();
        SongStream stream = SongStream.of(song);
        assertThat(stream.seconds()).isCloseTo(to, within(0.01));
        assertThat(stream.loopStart().orElseThrow() / (double) stream.bitRate()).isCloseTo(from, within(0.01));
    }

    @Test
    void theLoopsSecondPassSoundsAsItsFirst() {
        Smf track = new Smf()
                .note(0, 60, 0, BEAT)
                .raw(BEAT, 0xB0, 111, 0)
                .note(0, 62, 2 * BEAT, BEAT)
                .note(0, 64, 3 * BEAT, BEAT);
        Song song = Imports.read(track.raw(3 * BEAT, 0xE0, 0, 0x48)
                        .raw(4 * BEAT - 9, 0xE0, 0, 0x70)
                        .file())
                .song();
        List<Double> pitches = new ArrayList<>();
        for (Sequencer sequencer = new Sequencer(song, 1); sequencer.next(); ) {
            pitches.add(sequencer.tone(0).sounds() ? sequencer.tone(0).pitch() : 0);
        }
        int beat = pitches.size() / 7;
        assertThat(pitches.subList(4 * beat, 7 * beat)).isEqualTo(pitches.subList(beat, 4 * beat));
    }

    /** A time of 838000 is 256 seconds, and FFFF7F is three hours. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a drone goes on          | 256 | 00904564 838000B00764
            a drum is no drone       | 2   | 00992664 NOTE 838000B00764
            velocity 0 lifts the key | 2   | 00904564 8300904500 838000B00764
            a note never ended       | 3   | 8140904564 FFFF7FB00764
            """)
    void aLateEventIsMusicOnlyWhileAKeyIsDown(String what, double seconds, String events) {
        assertThat(SongStream.of(Imports.read(tracks(events)).song()).seconds()).isCloseTo(seconds, within(0.01));
    }

    @Test
    void theSecondArrangementGoesEvenInAnotherOctave() {
        Imported imported = Imports.read(tracks("00FF7F03000041 / NOTE / 009A5164 83008A5100"));
        assertThat(SoundedNote.keys(imported.song())).containsExactly(69);
        assertThat(imported.report()).anyMatch(line -> line.startsWith("Left out a second arrangement"));
    }
}
