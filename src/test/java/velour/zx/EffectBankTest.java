package velour.zx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static velour.zx.BankTest.FADE;
import static velour.zx.BankTest.ORIGIN;
import static velour.zx.BankTest.SECOND;
import static velour.zx.BankTest.TUNE;
import static velour.zx.BankTest.assertPlaysItsPreview;
import static velour.zx.BankTest.bank;
import static velour.zx.BankTest.load;
import static velour.zx.BankTest.mixed;
import static velour.zx.BankTest.pieces;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import velour.engine.SongStream;
import velour.song.Instrument;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.Notes;
import velour.song.Patch;
import velour.song.Song;
import velour.song.Timing;
import velour.song.VoiceType;
import velour.testing.Songs;
import velour.zx.ZxBank.Piece;
import velour.zx.ZxProgram.Target;

/** The effects player as a game calls it, on another Z80: which pieces it gets, its size and its slices. */
class EffectBankTest {
    /** How many random banks to try; {@code -Dvelour.songs=N} asks for more. */
    private static final int BANKS = Integer.getInteger("velour.songs", 8);

    @Test
    void eachEffectGoesToThePlayerThatMakesTheBankSmaller() {
        Piece tune = Piece.of("tune", TUNE);
        assertThat(players(tune, Piece.of("", FADE))).containsExactly("song", "song");
        assertThat(players(Piece.of("", FADE))).containsExactly("effect");
        // The engine stores a chord's ticks once, where the effects player has a block for each.
        Piece chord = Piece.of("", Songs.held(Patch.of(VoiceType.PULSE), "C-5 00 F 0047", 25));
        assertThat(players(chord)).containsExactly("song");
        List<Piece> mixed = new ArrayList<>(pieces());
        mixed.add(chord);
        assertThat(players(mixed.toArray(Piece[]::new)))
                .startsWith("song", "song", "bits", "effect", "effect")
                .endsWith("song");
    }

    /** Returns the start of the label of each piece's data, which tells its player. */
    private static List<String> players(Piece... pieces) {
        return Pattern.compile("dw velour_(song|effect|bits)\\d+\\n")
                .matcher(bank(List.of(pieces), GameOptions.defaults()).asm())
                .results()
                .limit(pieces.length)
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void everyLoopOfTheEffectsPlayerPlaysItsPreviewWholeAndInSlices() throws IOException {
        List<Piece> pieces = effects();
        ZxBank whole = bank(pieces, GameOptions.defaults());
        ZxBank sliced = bank(pieces, GameOptions.defaults().withSlice(2).withBasicBorder());
        assertThat(whole.asm())
                .doesNotContain("_cost")
                .contains("low tone", "gated noise", "white pins", "even pins", " OR ");
        Z80Machine z80 = load(sliced);
        z80.poke(23_624, 0b00_011_000);
        for (int piece = 0; piece < pieces.size(); piece++) {
            assertPlaysItsPreview(whole, piece, "effects");
            int edges = 0;
            OptionalInt result = z80.call(0, piece, SECOND);
            for (; result.orElseThrow() == 2; result = z80.call(3, 0, SECOND)) {
                assertThat(z80.time).as("piece %d", piece).isLessThanOrEqualTo(2 * SECOND / 1000);
                assertThat(z80.borders).isSubsetOf(3);
                edges += z80.edges.size();
            }
            // A thin pulse that a slice cuts in two counts twice.
            int wanted = Sounds.edges(whole.preview(piece)).length;
            assertThat(edges).as("piece %d", piece).isBetween(wanted * 8 / 10, wanted * 13 / 10);
        }
    }

    /** The demos, and what has the loops that they lack. */
    static List<Piece> effects() throws IOException {
        List<Song> songs = new ArrayList<>(EffectPlayerTest.demos());
        songs.add(Songs.of(Songs.SQUARE, "C-1 00", ""));
        songs.add(mixed("XO"));
        songs.add(ZxSongs.band(1, Patch.of(VoiceType.LFSR)));
        for (VoiceType type : List.of(VoiceType.LFSR, VoiceType.CTRN, VoiceType.CARN)) {
            songs.add(Songs.of(Instrument.of("", Patch.of(type)), "C-4 00 9", "", "", ""));
        }
        return songs.stream().map(song -> Piece.of("", song)).toList();
    }

    @Test
    void plainEffectsKeepTheirPitchAndLengthInATinyPlayer() {
        Random random = new Random(1);
        for (int i = 0; i < 30; i++) {
            int note = 36 + random.nextInt(48);
            double tickRate = 20 + random.nextInt(980);
            int ticks = (int) Math.min(255, tickRate * 0.3);
            Instrument sliding =
                    Songs.SQUARE.withMacro(MacroType.PITCH, Macro.parse("-900 -700 -520 -360 -220 -100 0"));
            Song song = Songs.of(sliding, Notes.name(note) + " 00", "", "OFF", "C-5 00 F 0103")
                    .withTiming(new Timing(96_000, tickRate, List.of(ticks)));
            GameOptions options =
                    i % 2 == 0 ? GameOptions.defaults() : GameOptions.defaults().withSlice(1000);
            ZxBank bank = ZxBank.of(
                    List.of(Piece.of("", song)),
                    Target.of(i % 4 < 2 ? Machine.ZX48 : Machine.ZX128, ORIGIN).with(options));
            assertThat(bank.playerBytes()).isLessThan(i % 2 == 0 ? 160 : 260);
            assertThat(bank.preview(0).seconds())
                    .as("effect %d", i)
                    .isCloseTo(SongStream.of(song).seconds(), withinPercentage(0.5));
            double row = ticks / tickRate;
            assertThat(Sounds.centsOff(
                            Sounds.samples(bank.preview(0)),
                            Fuse.SOUND_RATE,
                            row * 1.1,
                            row * 0.8,
                            Notes.frequency(note)))
                    .as("effect %d", i)
                    .isBetween(-10.0, 10.0);
        }
    }

    @Test
    void randomEffectsEndAndNoneHasASliceThatIsTooLong() {
        for (int seed = 0; seed < BANKS; seed++) {
            RandomEffects random = new RandomEffects(seed);
            List<Song> songs = List.of(
                    random.effect(random.pitched()),
                    random.effect(random.noise()),
                    random.effect(random.pulse(), seed % 2 == 0 ? random.pulse() : random.noise()));
            int millis = 2 + seed % 8 * (seed % 8);
            Z80Machine z80 = load(bank(
                    songs.stream().map(song -> Piece.of("", song)).toList(),
                    GameOptions.defaults().withSlice(millis).withBasicBorder()));
            for (int piece = 0; piece < songs.size(); piece++) {
                double length = SongStream.of(songs.get(piece)).seconds() * SECOND;
                long time = 0;
                int result = 2;
                for (int entry = 0; result == 2 && time < 3 * length; entry = 3) {
                    result = z80.call(entry, piece, SECOND).orElseThrow();
                    assertThat(z80.time)
                            .as("bank %d, piece %d", seed, piece)
                            .isLessThanOrEqualTo(millis * SECOND / 1000);
                    time += z80.time;
                }
                assertThat(result).as("bank %d, piece %d", seed, piece).isZero();
                assertThat((double) time).as("bank %d, piece %d", seed, piece).isGreaterThan(0.98 * length);
            }
        }
    }
}
