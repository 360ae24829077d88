package velour.io.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static velour.io.importer.Smf.BEAT;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.engine.SongStream;
import velour.io.importer.common.ImportRefusal;
import velour.song.Credits;
import velour.song.Song;
import velour.song.Timing;

class MidiReaderTest {
    private static Song song(byte[] file) {
        return Imports.read(file).song();
    }

    @Test
    void typeOneTracksPlayTogetherAndTypeTwoTracksInTurn() {
        Smf first = new Smf().tempo(0, 60).run(0, BEAT, 60, 62);
        Smf second = new Smf().run(1, BEAT, 48, 50);
        assertThat(SoundedNote.keys(song(Smf.file(1, BEAT, first, second)))).containsExactly(60, 48, 62, 50);
        Song inTurn = song(Smf.file(2, BEAT, first, second));
        assertThat(SoundedNote.keys(inTurn)).containsExactly(60, 62, 48, 50);
        assertThat(SongStream.of(inTurn).seconds()).isCloseTo(3, within(0.01));
    }

    @Test
    void runningStatusOutlivesMetaEventsAndSysex() {
        Smf track = new Smf()
                .raw(0, 0x90, 60, 100)
                .raw(BEAT, 0xFF, 1, 1, 'x')
                .raw(BEAT, 60, 0)
                .raw(BEAT, 0xF0, 2, 0x7E, 0xF7)
                .raw(BEAT, 64, 100)
                .raw(2 * BEAT, 64, 0);
        assertThat(SoundedNote.keys(song(track.file()))).containsExactly(60, 64);
    }

    @Test
    void wrappersStrangeChunksAndPaddingChangeNothing() {
        byte[] plain = new Smf().run(0, BEAT, 60, 62).file();
        ByteArrayOutputStream odd = new ByteArrayOutputStream();
        odd.write(plain, 0, 14);
        odd.writeBytes(Smf.chunk("Junk", new byte[5]));
        odd.write(plain, 14, plain.length - 14);
        odd.writeBytes(Smf.bytes(0x1A, 0x1A, 0));
        assertThat(song(Smf.riff(plain))).isEqualTo(song(plain));
        assertThat(song(odd.toByteArray())).isEqualTo(song(plain));
    }

    @Test
    void xgAndGsFilesMayPlayDrumsOnOtherChannels() {
        Supplier<Smf> bank127 = () -> new Smf().raw(0, 0xB0, 0, 127).run(0, BEAT, 38);
        Smf xg = bank127.get().raw(0, 0xF0, 8, 0x43, 0x10, 0x4C, 0, 0, 0x7E, 0, 0xF7);
        Smf gs = new Smf().raw(0, 0xF0, 10, 0x41, 0x10, 0x42, 0x12, 0x40, 0x1A, 0x15, 2, 0x0F, 0xF7);
        assertThat(Stream.of(bank127.get(), xg, gs.run(10, BEAT, 38)))
                .extracting(track -> song(track.file()).instruments().get(0).name())
                .containsExactly("Piano", "Snare", "Snare");
    }

    @Test
    void theSongTakesTheBeatAndTheUsualBar() {
        Smf waltz = new Smf().tempo(0, 100).raw(BEAT, 0xFF, 0x58, 2, 3, 2).run(0, BEAT / 3, new int[21]);
        Timing timing = song(waltz.file()).timing();
        assertThat(List.of(timing.rowsPerBeat(), timing.rowsPerBar())).containsExactly(3, 9);
        assertThat(timing.bpm()).isCloseTo(100, within(0.01));
    }

    @Test
    void smpteTimeIgnoresTempo() {
        int division = (-25 << 8) | 40; // a tick is a millisecond
        Song song = song(Smf.file(0, division, new Smf().tempo(0, 200).run(0, 750, 60, 62, 64, 65)));
        assertThat(SoundedNote.in(song).get(3).start).isCloseTo(2.25, within(0.02));
        assertThat(SongStream.of(song).seconds()).isCloseTo(3, within(0.02));
    }

    @ParameterizedTest
    @CsvSource({"Shift_JIS, 春のさくら", "UTF-8, 春のさくら", "windows-1252, “Été à Köln”"})
    void aTitleIsReadInItsOwnEncoding(String encoding, String title) {
        byte[] text = title.getBytes(Charset.forName(encoding));
        int[] event = IntStream.concat(
                        IntStream.of(0xFF, 3, text.length),
                        IntStream.range(0, text.length).map(i -> text[i]))
                .toArray();
        byte[] file = Smf.file(1, BEAT, new Smf().raw(0, event), new Smf().run(0, BEAT, 60));
        assertThat(Imports.read(file).song().credits().title()).isEqualTo(title);
    }

    @Test
    void karaokeGivesTitleAndArtist() {
        Smf words = new Smf()
                .text(3, "Words")
                .text(1, "@TCaf\u00E9")
                .text(1, "@TVelour")
                .text(1, "La")
                .text(2, "(c)");
        Imported imported = Imports.read(Smf.file(1, BEAT, words, new Smf().run(0, BEAT, 60)));
        assertThat(imported.song().credits()).isEqualTo(new Credits("Caf\u00E9", "Velour", "(c)"));
        assertThat(imported.report()).contains("Left out 1 piece of lyrics or other text.");
    }

    @Test
    void aFileWithNoNotesIsASilentSong() {
        Imported imported = Imports.read(new Smf().file());
        assertThat(SoundedNote.in(imported.song())).isEmpty();
        assertThat(imported.report().get(0)).contains("no notes");
    }

    @Test
    void everyCutOffFileIsCalledSo() {
        byte[] whole = Smf.riff(Smf.band());
        for (int length = 12; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            if (new String(whole, StandardCharsets.ISO_8859_1)
                    .substring(length - 6, length)
                    .contains("\u00FF/\0")) {
                assertThat(Imports.report(cut)).as("between tracks").contains("cut off");
            } else {
                assertThatThrownBy(() -> song(cut))
                        .isInstanceOf(ImportRefusal.class)
                        .hasMessageContaining("cut off");
            }
        }
    }

    @Test
    void damageIsNamedWithItsPlace() {
        byte[] cut = Arrays.copyOf(new Smf().run(0, BEAT, 60).file(), 28);
        assertThatThrownBy(() -> song(cut)).hasMessageContaining("cut off").hasMessageContaining("track 1 of 1");
        assertThatThrownBy(() -> song(new Smf().raw(0, 60, 100).file()))
                .hasMessage("track 1 of 1 is damaged at byte 23: an event has no status byte");
        assertThatThrownBy(() -> song(Smf.file(3, BEAT))).hasMessageContaining("the type is 3");
        assertThatThrownBy(() -> song(Smf.file(0, 0))).hasMessageContaining("unit of time is 0");
    }

    @Test
    void musicPastTheLimitsIsRefused() {
        assertThatThrownBy(() -> song(new Smf().note(0, 60, 70_000 * BEAT, BEAT).file()))
                .hasMessageContaining("256 patterns of 256 rows");
        assertThatThrownBy(() -> song(
                        new Smf().tempo(0, 4).note(0, 60, 6000 * BEAT, BEAT).file()))
                .hasMessageContaining("24 hours");
    }
}
