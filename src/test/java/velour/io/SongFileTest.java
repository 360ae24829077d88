package velour.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import velour.io.disk.InputFiles;
import velour.song.Song;
import velour.song.Warnings;
import velour.testing.RandomSongs;
import velour.testing.Rounds;

class SongFileTest {
    private static final String CLEAN = """
            {
              "velour": 1,
              "title": "Café – “live”",
              "speed": 6,
              "channels": [{"name": "Lead"}, {"mix": "or"}],
              "instruments": [{"voice": {"type": "pulse", "duty": 0.25}, "macros": {"pitch": "15 | -9"}}],
              "patterns": [{"rows": [
                "A#4 0A F 0A0F | ... .. . ....",
                "... .. . .... | ... .. . ....",
                "OFF .. . .... | C-2 00 . ...."
              ]}],
              "order": [0, 0]
            }
            """;

    @Test
    void savingAndLoadingGivesTheSameSongAndTheSameBytes() throws FileProblem {
        for (int seed = 0; seed < Rounds.of(200); seed++) {
            Song song = RandomSongs.song(seed);
            byte[] bytes = SongFile.toBytes(song);
            Song loaded = SongFile.parse(bytes, "song " + seed);
            assertThat(loaded).isEqualTo(song);
            assertThat(SongFile.toBytes(loaded)).isEqualTo(bytes);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
    void readsAnyEncodingWithAnyLineEnds(Charset charset) throws FileProblem {
        for (String mark : charset.name().startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                String text = mark + ("// it's a \"song\n" + CLEAN).replace("\n", end);
                assertThat(SongFile.parse(text.getBytes(charset), "")).isEqualTo(parse(CLEAN));
                assertThatThrownBy(() -> SongFile.parse(text.replace("OFF", "X").getBytes(charset), ""))
                        .hasMessageContaining("line 11:");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            A#4 0A F 0A0F => bb4  0a f\t0a0f
            A#4 0A => A♯4\u00A00A
            0F | ... .. . .... => 0F
            "... .. . .... | ... .. . ...." => ""
            "... .. . .... | => "--- -- - ---- |
            OFF .. . .... | C-2 00 . .... => off|C2 00|
            "or" => "OR"
            "pulse" => 'Pulse'
            "Lead" => “Lead”
            "speed": 6, => speed:\u00A0[6.0,], /* six */ # ticks
            "speed": 6, => /* it's */ speed:\u00A06, /* six */\u00A0
            0.25 => .25
            0.25 => " 0.25"
            "speed": 6 => "speed": "6"
            "velour": 1 => "velour": "1"
            [0, 0] => ["0", "00"]
            "15 | -9" => [15, "|", -9]
            "15 | -9" => "+15,|−9"
            [0, 0] => [00, 0,], "loop": null,
            """)
    void readsWhatPeopleType(String clean, String typed) throws FileProblem {
        assertThat(CLEAN).contains(clean);
        assertThat(parse(CLEAN.replace(clean, typed))).isEqualTo(parse(CLEAN));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            "velour": 1 => "new": 0, "velour": 3 => line 2: the file has format version 3, and this Velour reads up to
            "velour": 1, => `` => line 1: "velour" is missing
            "speed" => "sped" => line 4: unknown key "sped"; did you mean "speed"?
            "duty" => "dutty" => line 6: instrument 00: unknown key "dutty"; did you mean "duty"?
            "type" => "typ" => line 6: instrument 00: unknown key "typ"; did you mean "type"?
            "macros" => "macro" => line 6: instrument 00: unknown key "macro"; did you mean "macros"?
            "pitch" => "pich" => line 6: instrument 00: unknown key "pich"; did you mean "pitch"?
            "mix" => "mixx" => line 5: channel 2: unknown key "mixx"; did you mean "mix"?
            "rows" => "row" => line 7: pattern 0: unknown key "row"; did you mean "rows"?
            "pulse", "duty": 0.25 => "ring", "oscillators": [{}, {"rato": 2}] => line 6: instrument 00: oscillator 2: unknown key "rato"
            "duty" => "length" => line 6: instrument 00: unknown key "length" for the pulse voice
            "order": [0, 0] => "seed": 1 => line 1: "order" is missing
            "speed" => "sp\\eed" => line 4: a backslash in text must be written
            "speed": 6 => "speed": 6, "speed": 7 => line 4: "speed" was already given on line 4
            "speed": 6 => "speed": 0 => line 4: speed is 0; it must be a whole number from 1 to 255
            "speed": 6 => "speed": "fast" => line 4: speed is the text "fast"; it must be a whole number
            "speed": 6 => "speed": null => line 4: speed is null; it must be a whole number from 1 to 255
            0.25 => null => line 6: instrument 00: duty is null; it must be a number
            "or" => null => line 5: channel 2: mix is null; it must be text in quotes
            "speed": 6 => "tickRate": "59,94" => line 4: tickRate is the text "59,94"; it must be a number
            "speed": 6 => "rowsPerBeat": 0 => line 4: rowsPerBeat is 0; it must be a whole number from 1 to 64
            "speed": 6 => "tickRate": 1e999 => line 4: tickRate is Infinity; it must be from 1 to 1000
            "speed": 6 => "tickRate": 59,94 => line 4: a number has a comma in it; write it as in 59.94 or 96000
            "speed": 6, => "speed": 6 => line 5: a comma is missing before column 3
            "duty" => "taps" => line 6: instrument 00: unknown key "taps" for the pulse voice; it belongs to another
            "or" => "and" => line 5: channel 2: mix is "and"; it must be one of xor, or, replace
            0.25 => 25 => line 6: instrument 00: duty is 25; it must be from 0 to 1
            15 | -9 => 15 | x => line 6: instrument 00: pitch macro: "x" is not a whole number, | or /
            "pitch" => "volume" => line 6: instrument 00: a value of the volume macro is -9; it must be from 0 to 15
            C-2 => H-2 => line 10: pattern 0, row 2, channel 2: "H-2" is not a note; use C-0 to B-9
            C-2 => Cb0 => line 10: pattern 0, row 2, channel 2: "Cb0" is not a note
            0A0F => 990F => line 8: pattern 0, row 0, channel 1: "990F" is not a known effect; use one of 00xy
            0A F => 0A 15 => line 8: pattern 0, row 0, channel 1: "15" is not a volume; use 0 to F
            C-2 00 . .... => C-2 | D-2 => line 10: pattern 0, row 2, channel 3: there is a cell here, but the song has only 2
            C-2 00 . ...." => C-2 => line 10: text in quotes runs past the end of the line
            [0, 0] => [0, 1] => line 12: order position 1: the pattern number is 1; it must be a whole number from 0 to 0
            [0, 0] => [] => line 12: order has 0 items; it must have 1 to 256
            [0, 0] => [0], "loop": 1 => line 12: loop is 1; it must be a whole number from 0 to 0
            [0, 0] => [0]} { => line 12: there is more text after the closing }
            [0, 0] => [0]} x => line 12: there is more text after the closing }
            [0, 0] => [0, 0} => line 12: there is a } at column 17, but the open bracket needs a ]
            [0, 0] => [0,, 0] => line 12: a value is missing before column 15
            [0, 0] => [0] /* => line 14: the file ends too soon
            [0, 0] => [[0, 0] => line 13: there is a } at column 1, but the open bracket needs a ]
            "speed": 6 => "speed" 6 => line 4: a colon is missing after the key "speed"
            "speed": 6 => "speed": => line 4: a value is missing before column 11
            "speed": 6 => "speed": 6,, => line 4: a key in quotes is missing before column 14
            "speed": 6 => "speed": /* six */ +6 => line 4: "+6" is not a number, true, false or null
            "or" => or => line 5: "or" is not a number, true, false or null; text needs quotes around it
            "Lead" => "C:\\songs" => line 5: a backslash in text must be written \\\\ (column
            "Lead" => "a\1b" => line 5: text in quotes holds a control character
            """)
    void saysWhatIsWrongAndWhere(String clean, String typed, String message) {
        assertThatThrownBy(() -> parse(CLEAN.replace(clean, typed)))
                .isInstanceOf(FileProblem.class)
                .hasMessageStartingWith("a.velour: " + message);
    }

    @Test
    void curlyQuotesAfterAnEscapedQuoteAreStillText() throws FileProblem {
        assertThat(parse(CLEAN.replace("Café", "12\\\"")).credits().title()).isEqualTo("12\" – “live”");
    }

    @Test
    void aFlagMayBeInQuotes() throws FileProblem {
        String sample = CLEAN.replace("\"pulse\", \"duty\": 0.25", "\"sample\", \"loop\": FLAG");
        assertThat(parse(sample.replace("FLAG", "'True'"))).isEqualTo(parse(sample.replace("FLAG", "true")));
        assertThat(parse(sample.replace("FLAG", "'false'"))).isEqualTo(parse(sample.replace("FLAG", "false")));
        assertThatThrownBy(() -> parse(sample.replace("FLAG", "'yes'")))
                .hasMessageEndingWith("it must be true or false");
    }

    @Test
    void theLongestOrderIsReadAndChannelsNeedNoList() throws FileProblem {
        assertThat(parse(CLEAN.replace("[0, 0]", "[" + "0,".repeat(256) + "]"))
                        .order()
                        .length())
                .isEqualTo(256);
        assertThat(parse(CLEAN.replaceAll(".*channels.*", "")).channels()).hasSize(2);
    }

    @Test
    void aSongIsVersion2OnlyWhenItHasItsOwnBeat() throws FileProblem {
        Song plain = parse(CLEAN);
        assertThat(new String(SongFile.toBytes(plain), StandardCharsets.UTF_8))
                .contains("\"velour\": 1,")
                .doesNotContain("rowsPer");
        Song triplets = parse(CLEAN.replace("\"speed\": 6", "\"rowsPerBeat\": 6"));
        assertThat(triplets.timing().rowsPerBar()).isEqualTo(24);
        for (Song song : List.of(triplets, plain.withTiming(plain.timing().withRowsPerBar(12)))) {
            String saved = new String(SongFile.toBytes(song), StandardCharsets.UTF_8);
            assertThat(saved).contains("\"velour\": 2,");
            assertThat(parse(saved)).isEqualTo(song);
        }
    }

    @ParameterizedTest
    @CsvSource({"Shift_JIS, ソング表", "Shift_JIS, 表", "Shift_JIS, 夜の歌", "GBK, 夜曲", "windows-1251, Песня"})
    void anotherCodePageIsRefusedRatherThanGarbled(Charset charset, String title) {
        byte[] bytes = CLEAN.replace("Café – “live”", title).getBytes(charset);
        assertThatThrownBy(() -> SongFile.parse(bytes, "a"))
                .hasMessageStartingWith("a: line 3: the text here is not UTF-8")
                .hasMessageEndingWith("save it as UTF-8");
    }

    @Test
    void damageOfAnyKindGivesASongOrOneLine() {
        Random random = new Random(1);
        String noise = "{}[]\",:\\/*|'-.0189eE#\n\0é";
        byte[] whole = SongFile.toBytes(RandomSongs.song(3));
        int refused = 0;
        for (int round = 0; round < Rounds.of(2000); round++) {
            byte[] bytes = round % 2 == 0 ? whole.clone() : CLEAN.getBytes(StandardCharsets.UTF_8);
            int at = random.nextInt(bytes.length);
            bytes[at] = (byte) noise.charAt(random.nextInt(noise.length()));
            try {
                SongFile.parse(round % 10 == 0 ? Arrays.copyOf(bytes, at) : bytes, "a");
            } catch (FileProblem e) {
                refused++;
                assertThat(e.getMessage()).matches("a: line \\d+: \\P{Cc}+").doesNotContain("Feature", "Source:", "`");
            }
        }
        assertThat(refused).isGreaterThan(Rounds.of(1500));
    }

    @Test
    void refusesWhatIsTooLargeOrTooDeep(@TempDir Path folder) throws IOException {
        assertThatThrownBy(() -> parse("{\"order\": " + "[".repeat(100_000))).hasMessageContaining("over 32 deep");
        assertThatThrownBy(() -> parse("{a:".repeat(100_000))).hasMessageContaining("over 32 deep");
        assertThatThrownBy(() -> parse("{a: [" + "0,".repeat(400_000))).hasMessageContaining("over 400000 values");
        assertThatThrownBy(() -> parse("")).hasMessageContaining("the file is empty");
        Path huge = folder.resolve("huge.velour");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength(InputFiles.MAX_BYTES + 1L);
        }
        assertThatThrownBy(() -> SongFile.read(huge)).hasMessageContaining("over 64 MB");
    }

    @ParameterizedTest
    @CsvSource({"c3a9 20 c3ab 20 e9, é ë é", "efbbbf c3a9 20 e9 e9, é éé", "93 43 c9 94, “CÉ”", "41 e2 80, Aâ€"})
    void strayBytesDoNotSpoilTheRestOfTheText(String hex, String text) {
        assertThat(InputFiles.decode(HexFormat.of().parseHex(hex.replace(" ", ""))))
                .isEqualTo(text);
    }

    @Test
    void aMissingInstrumentIsAWarning() throws FileProblem {
        assertThat(Warnings.of(parse(CLEAN)))
                .containsExactly("pattern 0, row 0, channel 1: instrument 0A does not exist, so its notes are silent");
    }

    private static Song parse(String text) throws FileProblem {
        return SongFile.parse(text.getBytes(StandardCharsets.UTF_8), "a.velour");
    }

    @Test
    void aSavedSongIsReadAsMusicAndForItsInstruments(@TempDir Path folder) throws FileProblem {
        Song song = parse(CLEAN);
        Path file = folder.resolve("a");
        SongFile.write(song, file);
        assertThat(Music.read(file)).isEqualTo(new Music.OfSong(song));
        assertThat(InstrumentFile.read(file)).isEqualTo(song.instruments());
    }

    @Test
    void anInstrumentFileOfANewerVersionIsRefused() {
        byte[] bytes = "{velour: 3, instruments: []}".getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> InstrumentFile.parse(bytes, "a")).hasMessageContaining("a newer Velour is needed");
    }
}
