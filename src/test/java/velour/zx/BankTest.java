package velour.zx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import velour.engine.SongStream;
import velour.signal.BitStream;
import velour.song.Channel;
import velour.song.Credits;
import velour.song.Instrument;
import velour.song.Mix;
import velour.song.Notes;
import velour.song.Order;
import velour.song.Patch;
import velour.song.Song;
import velour.song.Timing;
import velour.song.VoiceType;
import velour.testing.Songs;
import velour.zx.ZxBank.Piece;
import velour.zx.ZxProgram.Target;

/** Sound banks, called as a game calls them, on another Z80 than the preview's. */
class BankTest {
    static final Song TUNE = ZxSongs.band(2, Patch.of(VoiceType.CTRN), Patch.of(VoiceType.LFSR))
            .withOrder(Order.of(0).withLoop(0));
    static final Song FADE = Songs.of(ZxSongs.instrument(Patch.of(VoiceType.PULSE), "15 9 4 1"), "C-5 00");
    static final Song CHORD = Songs.of(FADE.instruments().get(0), "C-5 00|E-5 00|G-5 00");
    static final Song SWEEP = Songs.of(Songs.SQUARE, "C-4 00 F 0140", "", "OFF", "G-5 00 F 0100");
    static final Song HISS = Songs.of(Instrument.of("", Patch.of(VoiceType.LFSR)), "C-5 00 F 0220", "");
    static final BitStream BITS = SongStream.of(FADE.withTiming(Timing.DEFAULT.withBitRate(43_750)));

    static final int ORIGIN = 40_001;
    static final long SECOND = 3_500_000;

    /** Two for the engine, of which one loops; a stream; and enough for the effects player to pay for itself. */
    static List<Piece> pieces() {
        List<Piece> pieces =
                new ArrayList<>(List.of(Piece.of("tune", TUNE), Piece.of("chord", CHORD), Piece.of("bits", BITS)));
        pieces.addAll(List.of(Piece.of("sweep", SWEEP), Piece.of("hiss", HISS)));
        for (int i = 0; i < 8; i++) {
            pieces.add(Piece.of(
                    "slide", Songs.of(Songs.SQUARE, Notes.name(40 + 5 * i) + " 00 F 010" + (i + 1), "", "")));
        }
        return pieces;
    }

    /** The other Z80 has no ULA, and nor has this machine. */
    static ZxBank bank(List<Piece> pieces, GameOptions options) {
        return ZxBank.of(pieces, Target.ayPlayer(ORIGIN).with(options));
    }

    static Z80Machine load(ZxBank bank) {
        return new Z80Machine(bank.bin(), ORIGIN);
    }

    static void assertPlaysItsPreview(ZxBank bank, int piece, String what) {
        BitStream preview = bank.preview(piece);
        Z80Machine z80 = load(bank);
        z80.call(0, piece, 4 * preview.length() + 1000);
        long[] played = z80.edges.stream()
                .mapToLong(time -> time / 4)
                .filter(bit -> bit < preview.length())
                .toArray();
        assertThat(Arrays.mismatch(played, Sounds.edges(preview)))
                .as("%s, piece %d", what, piece)
                .isEqualTo(-1);
    }

    @Test
    void eachPiecePlaysItsPreviewByNumberAndOnePastTheLastReturnsAtOnce() {
        ZxBank bank = bank(pieces(), GameOptions.defaults());
        IntStream.range(0, 5).forEach(piece -> assertPlaysItsPreview(bank, piece, "all players"));
        Z80Machine z80 = load(bank);
        for (int piece : new int[] {pieces().size(), 255}) {
            assertThat(z80.call(0, piece, 100)).hasValue(0);
            assertThat(z80.edges).isEmpty();
        }
        assertThat(IntStream.range(0, pieces().size()).map(bank::pieceBytes).sum() + bank.playerBytes())
                .isEqualTo(bank.bin().length);
    }

    @Test
    void randomSongsShareAnEngineAndEachPlaysTheSameAfterAnyOther() {
        for (int seed = 0; seed < 45; seed += 3) {
            List<Song> songs = IntStream.range(seed, seed + 3)
                    .mapToObj(each -> NoteCheck.plain(ZxSongs.random(each)))
                    .toList();
            ZxBank bank = bank(songs.stream().map(song -> Piece.of("", song)).toList(), GameOptions.defaults());
            Z80Machine z80 = load(bank);
            z80.call(0, 0, SECOND / 2);
            List<Long> first = List.copyOf(z80.edges);
            for (int piece = 1; piece < 3; piece++) {
                z80.call(0, piece, SECOND / 3);
                assertThat(bank.preview(piece).seconds())
                        .isCloseTo(SongStream.of(songs.get(piece)).seconds(), within(0.02));
            }
            z80.call(0, 0, SECOND / 2);
            assertThat(z80.edges).as("bank %d", seed).isEqualTo(first);
        }
    }

    @Test
    void songsThatMixDifferentlyShareAnEngine() {
        int built = 0;
        for (int seed = 0; seed < 24; seed += 2) {
            List<Piece> pieces = List.of(Piece.of("", ZxSongs.random(seed)), Piece.of("", ZxSongs.random(seed + 1)));
            ZxBank bank = ZxBank.of(pieces, Target.ayPlayer(0x8000));
            Z80Machine z80 = new Z80Machine(bank.bin(), 0x8000);
            z80.call(0, 1, 4 * bank.preview(1).length());
            assertThat(z80.edges.size()).as("bank %d", seed).isCloseTo(Sounds.edges(bank.preview(1)).length, within(1));
            built += z80.edges.isEmpty() ? 0 : 1;
        }
        assertThat(built).isGreaterThan(8);
    }

    @Test
    void orChannelsInTooManyPlacesAreRefused() {
        List<Piece> pieces = Stream.of("XOOOOOOO", "XXXXXXXO", "XOXOXOXO")
                .map(mixes -> Piece.of(mixes, mixed(mixes)))
                .toList();
        pieces.forEach(piece ->
                assertThat(bank(List.of(piece), GameOptions.defaults()).bytes()).isPositive());
        assertThatThrownBy(() -> bank(pieces, GameOptions.defaults()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("\"or\" channels in too many different places", "make two banks");
    }

    /** Returns a chord with a channel for each letter: X is XORed, and O is ORed. */
    static Song mixed(String mixes) {
        return ZxSongs.band(mixes.length() - 1, Patch.of(VoiceType.PULSE))
                .withChannels(mixes.chars()
                        .mapToObj(letter -> Channel.named("").withMix(letter == 'O' ? Mix.OR : Mix.XOR))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 7, 20, 1000})
    void slicesAddUpToThePieceAndNoneIsTooLong(int millis) {
        ZxBank whole = bank(pieces(), GameOptions.defaults());
        ZxBank sliced = bank(
                pieces(),
                GameOptions.defaults().withSlice(millis).withBasicBorder().withStop("keys,kempston"));
        Z80Machine z80 = load(sliced);
        assertThat(z80.call(3, 0, SECOND)).as("before any piece").hasValue(0);
        for (int piece = 0; piece < 5; piece++) {
            OptionalInt result = z80.call(0, piece, 2 * SECOND);
            int edges = 0;
            for (long time = 0; time < SECOND; result = z80.call(3, 99, 2 * SECOND)) {
                assertThat(z80.time).as("piece %d", piece).isLessThanOrEqualTo(millis * SECOND / 1000);
                time += z80.time;
                edges += z80.edges.size();
                if (result.orElseThrow() != 2) {
                    break;
                }
            }
            assertThat(result).as("piece %d", piece).hasValue(piece == 0 ? 2 : 0);
            if (piece > 0) {
                assertThat(edges)
                        .as("piece %d", piece)
                        .isCloseTo(Sounds.edges(whole.preview(piece)).length, withinPercentage(10));
                assertThat(z80.call(3, 0, SECOND)).as("after the end").hasValue(0);
            }
        }
    }

    @Test
    void theBorderIsFixedOrBasics() {
        for (int piece = 0; piece < 5; piece++) {
            Z80Machine fixed = load(bank(pieces(), GameOptions.defaults().withBorder(5)));
            fixed.call(0, piece, SECOND / 20);
            assertThat(fixed.borders).containsExactly(5);
            Z80Machine basic =
                    load(bank(pieces(), GameOptions.defaults().withBasicBorder().withSlice(20)));
            basic.poke(23_624, 0b11_010_111);
            basic.call(0, piece, SECOND);
            assertThat(basic.borders).containsExactly(2);
            basic.poke(23_624, 0b00_110_000);
            basic.call(3, 0, SECOND);
            assertThat(basic.borders).containsExactly(6);
        }
    }

    /** Returns ports at which, after a while, one bit of one port is pressed. */
    private static IntBinaryOperator pressing(int port, int bit) {
        return (asked, time) -> {
            boolean rowRead = (~asked & ~port & 0xFF00) != 0;
            if ((asked & 255) == 31) {
                return time > 100_000 && port == 31 ? bit : 0;
            }
            return time > 100_000 && port != 31 && rowRead ? 0xFF ^ bit : 0xFF;
        };
    }

    @Test
    void onlyTheChosenInputStopsAndOnlyAPieceThatLoops() {
        List<IntBinaryOperator> inputs =
                List.of(pressing(0xFBFE, 1), pressing(0x7FFE, 2), pressing(0x7FFE, 1), pressing(31, 16));
        Map<String, Set<Integer>> stoppers = Map.of(
                "keys",
                Set.of(0, 1, 2),
                "space",
                Set.of(2),
                "kempston",
                Set.of(3),
                "space,kempston",
                Set.of(2, 3),
                "none",
                Set.of());
        stoppers.forEach((stop, expected) -> {
            GameOptions options = GameOptions.defaults().withStop(stop);
            Target target = Target.of(Machine.ZX48, ORIGIN).with(options);
            byte[] bank = bank(pieces(), options).bin();
            byte[] song = ZxProgram.engine(FADE, -1, 0, target).bin();
            byte[] stream = ZxProgram.stream(BITS, Credits.NONE, target).bin();
            for (int input = 0; input < inputs.size(); input++) {
                String what = stop + ", input " + input;
                OptionalInt stopped = OptionalInt.of(expected.contains(input) ? 1 : 0);
                assertThat(result(song, 0, inputs.get(input)))
                        .as("a song: " + what)
                        .isEqualTo(stopped);
                assertThat(result(stream, 0, inputs.get(input)))
                        .as("a stream: " + what)
                        .isEqualTo(stopped);
                assertThat(result(bank, 0, inputs.get(input)))
                        .as(what)
                        .isEqualTo(expected.contains(input) ? stopped : OptionalInt.empty());
                for (int piece = 1; piece < 4; piece++) {
                    assertThat(result(bank, piece, inputs.get(input)))
                            .as("piece %d: %s", piece, what)
                            .hasValue(0);
                }
            }
        });
    }

    private static OptionalInt result(byte[] program, int piece, IntBinaryOperator ports) {
        Z80Machine z80 = new Z80Machine(program, ORIGIN);
        z80.ports = ports;
        return z80.call(0, piece, SECOND * 6 / 10);
    }

    @Test
    void aFloatingBusStopsNothing() {
        // As the ULA fetches the screen: four bytes, and then four T-states of nothing.
        Random screen = new Random(1);
        IntBinaryOperator floating = (port, time) -> (port & 255) == 31 && time % 8 < 4 ? screen.nextInt(32) : 0xFF;
        Target target =
                Target.of(Machine.ZX48, ORIGIN).with(GameOptions.defaults().withStop("kempston"));
        assertThat(result(ZxBank.of(pieces(), target).bin(), 0, floating)).isEmpty();
        assertThat(result(ZxProgram.stream(BITS, Credits.NONE, target).bin(), 0, floating))
                .hasValue(0);
    }

    @Test
    void aBankThatDoesNotFitNamesItsLargestPieces() {
        BitStream minute = SongStream.of(Songs.held(Patch.of(VoiceType.PULSE), "A-4 00", 60));
        List<Piece> pieces = List.of(
                Piece.of("fade", FADE), Piece.of("speech", minute), Piece.of("bits", BITS), Piece.of("sweep", SWEEP));
        assertThatThrownBy(() -> ZxBank.of(pieces, Target.of(Machine.ZX48, 0x8000)))
                .hasMessageContainingAll(
                        "more than the 32768", "the largest are piece 1 \"speech\" (328127 bytes), piece 2 \"bits\"");
        Song wide = Songs.of(Songs.SQUARE, "C-4 00|".repeat(8) + "C-4 00");
        assertThatThrownBy(() -> bank(List.of(Piece.of("fade", FADE), Piece.of("wide", wide)), GameOptions.defaults()))
                .hasMessageStartingWith("piece 1 \"wide\": the song plays on 9 channels");
    }
}
