package velour.zx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.cli.Cli;
import velour.io.SongFile;
import velour.song.Credits;
import velour.song.Song;
import velour.testing.Tools;
import velour.zx.file.BasicLoader;
import velour.zx.file.Tape;

/** Games in assembly, C and BASIC, built around {@code velour bank} with other people's tools and run in Fuse. */
class GameTest {
    private static final Path EXAMPLE = Path.of("examples/catch").toAbsolutePath();
    private static final int FRAME = 69_888;

    /** Names that would be code, a clash or nothing at all, if they went into source as they are. */
    private static final List<String> NAMES = List.of("1up!", "ld", "夜の歌", "play", "LD", "a b;\\");

    @TempDir
    Path folder;

    private Tools.Result run(Object... command) throws IOException, InterruptedException {
        Tools.require(command[0].toString());
        Tools.Result result = Tools.run(
                new ProcessBuilder(Stream.of(command).map(Object::toString).toList()).directory(folder.toFile()));
        assertThat(result.status()).as(result.out() + result.err()).isZero();
        return result;
    }

    /** Saves songs under those names, and returns what {@code bank} prints. */
    private String bank(String output, String options) throws IOException {
        List<Song> songs =
                List.of(BankTest.TUNE, BankTest.FADE, BankTest.SWEEP, BankTest.HISS, BankTest.FADE, BankTest.SWEEP);
        List<Object> arguments = new ArrayList<>(List.of("bank", "-o", folder.resolve(output)));
        for (int i = 0; i < NAMES.size(); i++) {
            Path file = Files.createDirectories(folder.resolve("in" + i)).resolve(NAMES.get(i) + ".velour");
            SongFile.write(songs.get(i), file);
            arguments.add(file);
        }
        arguments.addAll(List.of(options.split(" ")));
        return Cli.succeed(arguments.toArray()).out;
    }

    private static int number(String text, String regex, int radix) {
        Matcher found = Pattern.compile(regex).matcher(text);
        assertThat(found.find()).as(regex).isTrue();
        return Integer.parseInt(found.group(1), radix);
    }

    @Test
    void theExampleIsCurrentAndPlaysThroughAGame() throws Exception {
        String command = Files.readAllLines(EXAMPLE.resolve("make")).stream()
                .filter(line -> line.startsWith("../../velour "))
                .findFirst()
                .orElseThrow();
        Cli.succeed(Stream.of(command.replace("$sfx", "../../songs/sfx").split(" "))
                .skip(1)
                .map(word -> word.endsWith(".velour")
                        ? EXAMPLE.resolve(word)
                        : word.endsWith(".asm") ? folder.resolve(word) : word)
                .toArray());
        run("pasmo", "--name", "Catch", "--tapbas", EXAMPLE.resolve("catch.asm"), "catch.tap", "symbols");
        assertThat(folder.resolve("catch.tap"))
                .as("run examples/catch/make")
                .hasSameBinaryContentAs(EXAMPLE.resolve("catch.tap"));

        String symbols = Files.readString(folder.resolve("symbols"));
        Fuse fuse = new Fuse(folder.resolve("catch.tap"), Machine.ZX48);
        fuse.at("" + number(symbols, "velour_play\\s+EQU (\\w+)H", 16), List.of("print z80:a"));
        // After 100 slices of the title tune, as if a key had stopped it.
        int titleFrame = number(symbols, "title_frame\\s+EQU (\\w+)H", 16);
        fuse.at("" + titleFrame, List.of("set $slices $slices + 1"));
        fuse.at(titleFrame + " if $slices == 100", List.of("set z80:c 1"));
        assertThat(fuse.run(16)).as("title, a miss, another, game over, title").containsExactly(0, 2, 2, 3, 0);
    }

    @ParameterizedTest
    @CsvSource({"2, false", "10, false", "2, true", "10, true"})
    void noSliceIsTooLongWithTheUlasDelays(int millis, boolean effects) throws Exception {
        List<ZxBank.Piece> pieces = effects ? EffectBankTest.effects() : BankTest.pieces();
        ZxBank bank = ZxBank.of(
                pieces,
                ZxProgram.Target.of(Machine.ZX48, 33_024)
                        .with(GameOptions.defaults()
                                .withBasicBorder()
                                .withSlice(millis)
                                .withStop("kempston")));
        Files.writeString(folder.resolve("sound.asm"), bank.asm());
        // Its stack is BASIC's, in the memory that the ULA slows. It plays up to 100 slices of each piece.
        Files.writeString(folder.resolve("game.asm"), """
                        org 32768
                start:  di
                        ld a,(piece)
                first:  call velour_play
                back:   ld a,c
                        ld hl,slices
                        dec (hl)
                        jr z,other
                        cp 2
                        jr nz,other
                next:   call velour_next
                again:  jr back
                other:  ld (hl),100
                        dec hl
                        dec (hl)
                        jp p,start
                        ei
                        ret
                piece:  db %d
                slices: db 100
                        include "sound.asm"
                        end start
                """.formatted(effects ? pieces.size() - 1 : 4));
        run("pasmo", "--tapbas", "game.asm", "game.tap", "symbols");
        String symbols = Files.readString(folder.resolve("symbols"));
        Fuse fuse = new Fuse(folder.resolve("game.tap"), Machine.ZX48);
        for (String label : List.of("first", "next", "back")) {
            fuse.at(
                    "" + number(symbols, "(?m)^" + label + "\\s+EQU (\\w+)H", 16),
                    List.of("print spectrum:frames", "print ula:tstates"));
        }
        int[] printed = fuse.run(effects ? 8 : 5);
        int[] slices = IntStream.range(0, printed.length / 4)
                .map(i -> (printed[4 * i + 2] - printed[4 * i]) * FRAME + printed[4 * i + 3] - printed[4 * i + 1])
                .toArray();
        assertThat(slices.length).as("the floating bus stopped nothing").isGreaterThan(200);
        assertThat(Arrays.stream(slices).max().orElseThrow())
                .isBetween(millis * (effects ? 2200 : 2500), millis * 3500);
    }

    @Test
    void sdccBuildsAGameWithTheHeader() throws Exception {
        bank("sound.s", "--dialect sdcc --slice 10 --prefix snd");
        Files.writeString(folder.resolve("game.c"), """
                #include "sound.h"
                __sfr __at 0xFB report;
                void main(void) {
                    unsigned char slices = 1;
                    unsigned char result = snd_play(snd_piece_play);
                    for (; result == 2; slices++) {
                        result = snd_next();
                    }
                    report = result;
                    report = slices;
                    report = snd_play(snd_piece_1up);
                    report = snd_piece_ld + 10 * snd_piece_2 + 20 * snd_piece_ld_2 + 30 * snd_piece_a_b;
                    for (;;) {}
                }
                """);
        run("sdasz80", "-o", "sound.rel", "sound.s");
        run("sdcc", "-mz80", "--no-std-crt0", "--code-loc", "0x8000", "--data-loc", "0xF000", "game.c", "sound.rel");
        run("makebin", "-p", "-s", "65536", "game.ihx", "game.bin");
        byte[] memory = Files.readAllBytes(folder.resolve("game.bin"));
        String loader = BasicLoader.ofSong(Credits.NONE, 0x8000, false, "");
        Path tape = Files.write(
                folder.resolve("game.tap"),
                Tape.of(Credits.NONE, loader, Arrays.copyOfRange(memory, 0x8000, memory.length), 0x8000)
                        .tap());
        Fuse fuse = new Fuse(tape, Machine.ZX48).at("port write 0xfb if z80:pc >= 0x8000", List.of("print z80:a"));
        int[] printed = fuse.run(2);
        assertThat(printed).hasSize(4).startsWith(0).endsWith(2, 1 + 20 + 80 + 150);
        assertThat(printed[1]).as("slices of a 240 ms effect").isBetween(24, 48);
        assertThat(Sounds.onset(fuse.sound(), Fuse.SOUND_RATE, 8)).isPositive();
    }

    @Test
    void basicPlaysThePieceThatItPokesAndTheTapePlaysEachByKey() throws Exception {
        String printed = bank("try.tap", "--org 50000 --slice 50");
        int entry = number(printed, "USR (\\d+)", 10);
        assertThat(printed).contains("POKE " + (entry + 1) + ",", "1up!", "velour_piece_1up", "Player", "Total");
        Fuse fuse = new Fuse(folder.resolve("try.tap"), Machine.ZX128);
        // Where INKEY$ has scanned the keys: press 2 and let go, and later 1.
        fuse.at("0x2649", List.of("set $looks $looks + 1"));
        fuse.at("0x2649 if $looks == 5", List.of("set z80:de 0xFF1C", "set z80:f 0x40"));
        fuse.at("0x2649 if $looks == 12", List.of("set z80:de 0xFF24", "set z80:f 0x40"));
        fuse.at("50000", List.of("print z80:a"));
        fuse.at("50003", List.of("print 99"));
        int[] calls = fuse.run(4);
        assertThat(Arrays.stream(calls).filter(call -> call != 99)).containsExactly(2, 1);
        assertThat(Arrays.stream(calls).filter(call -> call == 99).count())
                .as("slices")
                .isBetween(10L, 20L);
    }

    @Test
    void anyNameAssemblesToTheBinaryInPasmoAndInSdcc() throws Exception {
        String options = "--org 50001 --slice 5 --stop space,kempston";
        bank("sound.bin", options);
        bank("sound.asm", options + " --prefix Snd");
        assertThat(run("pasmo", "sound.asm", "pasmo.bin").err()).isEmpty();
        byte[] binary = Files.readAllBytes(folder.resolve("sound.bin"));
        assertThat(folder.resolve("pasmo.bin")).hasBinaryContent(binary);
        assertThat(Files.readAllLines(folder.resolve("sound.asm")))
                .filteredOn(line -> line.matches("\\w.*"))
                .allMatch(line -> line.startsWith("Snd_"));

        bank("c.s", options + " --dialect sdcc");
        run("sdasz80", "-o", "c.rel", "c.s");
        run("sdldz80", "-i", "-b", "_CODE=50001", "c.ihx", "c.rel");
        run("makebin", "-p", "-s", "65536", "c.ihx", "c.bin");
        assertThat(Arrays.copyOfRange(Files.readAllBytes(folder.resolve("c.bin")), 50_001, 50_001 + binary.length))
                .isEqualTo(binary);
    }

    /** z88dk is not at hand, so its source is respelled for pasmo, by the few words in which the two differ. */
    @Test
    void z88dksSourceIsPasmosInOtherWords() throws Exception {
        bank("sound.bin", "--org 50001");
        bank("z.asm", "--dialect z88dk");
        String source = Files.readString(folder.resolve("z.asm"));
        assertThat(source)
                .contains("SECTION code_user", "PUBLIC velour_play, _velour_play")
                .doesNotContain(" org ");
        assertThat(folder.resolve("z.h")).content().contains("#define velour_piece_ld_2 4", "__z88dk_fastcall");
        Files.writeString(
                folder.resolve("p.asm"),
                source.replaceAll("defc (\\w+) =", "$1 equ")
                        .replaceAll(" +PUBLIC.*", "")
                        .replace("SECTION code_user", "org 50001")
                        .replace("ASMPC", "$"));
        run("pasmo", "p.asm", "p.bin");
        assertThat(Files.readAllBytes(folder.resolve("p.bin")))
                .startsWith(Files.readAllBytes(folder.resolve("sound.bin")));
    }
}
