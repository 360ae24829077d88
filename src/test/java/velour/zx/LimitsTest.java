package velour.zx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import velour.noise.LfsrTaps;
import velour.noise.NoiseColor;
import velour.random.RandomKind;
import velour.song.Instrument;
import velour.song.Order;
import velour.song.Oscillator;
import velour.song.Oscillators;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.Timing;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.testing.Songs;
import velour.zx.ZxProgram.Target;

/** What the engine says of a song that it cannot play, or not as written. */
class LimitsTest {
    private static List<String> warnings(Song song) {
        return ZxSong.compile(song, Machine.ZX48).warnings();
    }

    private static List<String> warnings(Patch voice, String... rows) {
        return warnings(Songs.of(Instrument.of("Lead", voice), rows));
    }

    @Test
    void aSeventhChannelIsRefusedByNumber() {
        Song song = Songs.of(Songs.SQUARE, "C-4 00|...|" + "C-4 00|".repeat(6) + "C-4 00");
        assertThatThrownBy(() -> ZxSong.compile(song, Machine.ZX48))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("8 channels", "has 6", "channel 8, 9 to others");
        assertThat(ZxSong.compile(song, Machine.ZX48, 0b1111111).bytesFree()).isPositive();
    }

    @Test
    void aVoiceThatTheEngineLacksIsRefusedByNameButOnlyIfItPlays() {
        Oscillator square = new Oscillator(1, 0.5);
        Patch three =
                Patch.of(VoiceType.RING).with(VoiceParameters.OSCILLATORS, Oscillators.of(square, square, square));
        Map.of(
                        Patch.of(VoiceType.PERLIN),
                        "the perlin voice",
                        Patch.of(VoiceType.NOISE),
                        "the noise voice",
                        three,
                        "3 oscillators")
                .forEach((voice, problem) -> {
                    List<Instrument> instruments = List.of(Songs.SQUARE, Instrument.of("Pad", voice));
                    assertThatThrownBy(() -> warnings(Song.of(instruments, List.of(Pattern.of("C-4 00|C-4 01")))))
                            .isInstanceOf(IllegalArgumentException.class)
                            .hasMessageContainingAll("instrument 01 \"Pad\" on channel 2", problem, "stream player");
                    assertThat(warnings(Song.of(instruments, List.of(Pattern.of("C-4 00")))))
                            .isEmpty();
                });
    }

    @Test
    void aSongThatIsTooBigCanBeHeardButNotExported() {
        Song song = Songs.held(ZxSongs.sample(new Random(1), 500_000, false), "C-4 00", 20);
        ZxSong compiled = ZxSong.compile(song, Machine.ZX48);

        assertThat(compiled.bytesFree()).isNegative().isEqualTo(32_768 - compiled.bytes());
        assertThat(Songs.bits(compiled.stream(0, -1)).length()).isGreaterThan(400_000);
        assertThatThrownBy(() -> ZxProgram.engine(song, -1, 0, Target.of(Machine.ZX48, 32_768)))
                .hasMessageContainingAll(compiled.bytes() + " bytes", -compiled.bytesFree() + " more", "shorten");
    }

    @Test
    void aSongOfManyHoursIsRefusedAtOnce() {
        Song song = Songs.held(Patch.of(VoiceType.PULSE), "C-4 00", 256).withTiming(new Timing(8000, 1, List.of(60)));
        assertThatThrownBy(() -> warnings(song)).hasMessageContaining("over 4 hours");
    }

    @Test
    void aProgramMayEndAtTheLastByteOfMemory() {
        Song song = Songs.of(Songs.SQUARE, "C-4 00");
        int origin = 65_536 - ZxSong.compile(song, Machine.ZX48).bytes();
        byte[] program =
                ZxProgram.engine(song, -1, 0, Target.of(Machine.ZX48, origin)).bin();

        assertThat(new Z80Machine(program, origin).call(10_000)).hasValue(0);
        assertThatThrownBy(() -> ZxProgram.engine(song, -1, 0, Target.of(Machine.ZX48, origin + 1)))
                .hasMessageContainingAll("1 more", "lower the origin");
    }

    @Test
    void whatWillSoundDifferentIsNamedOnceWithItsPlace() {
        Patch pulse = Patch.of(VoiceType.PULSE);
        Patch covn = Patch.of(VoiceType.COVN);
        assertThat(warnings(pulse, "C-4 00", "B-9 00 F 0110", "B-9", "OFF|C-4 00|C-4 00|C-4 00|C-4 00"))
                .anyMatch(line -> line.startsWith(
                        "instrument 00 \"Lead\", first at position 0, row 1, channel 1: the note is too high"))
                .filteredOn(line -> line.contains("too high"))
                .hasSize(1);
        assertThat(warnings(covn, "B-9 00")).singleElement().asString().contains("too high", "pulses a second");
        assertThat(warnings(pulse.with(VoiceParameters.PIN_WIDTH, 10.0), "C-4 00"))
                .singleElement()
                .asString()
                .contains("too narrow");
        assertThat(warnings(covn.with(VoiceParameters.PULSE_WIDTH, 500.0), "C-4 00"))
                .singleElement()
                .asString()
                .contains("one sample");
        assertThat(warnings(covn.with(VoiceParameters.RANDOM, RandomKind.LCG32), "C-4 00"))
                .singleElement()
                .asString()
                .contains("generator");
        assertThat(warnings(Patch.of(VoiceType.GRAINY).with(VoiceParameters.COLOR, NoiseColor.PINK), "C-4 00"))
                .singleElement()
                .asString()
                .contains("white");
        assertThat(warnings(Patch.of(VoiceType.LFSR).with(VoiceParameters.TAPS, LfsrTaps.TIA9), "C-4 00"))
                .singleElement()
                .asString()
                .contains("tia9");
        assertThat(warnings(ZxSongs.sample(new Random(1), 9000, false), "C-4 00 F 0108"))
                .singleElement()
                .asString()
                .contains("keeps the pitch");
    }

    @Test
    void aNoteThatFadesThroughNarrowPulsesIsNoFault() {
        assertThat(warnings(Patch.of(VoiceType.PULSE), "C-6 00 F 0A08", "", "")).isEmpty();
    }

    @Test
    void ticksTooFastAndLoopsThatNeverSettleAreNamed() {
        Song fast = Songs.of(Songs.SQUARE, "C-4 00").withTiming(Timing.DEFAULT.withTickRate(1000));
        assertThat(warnings(fast)).singleElement().asString().contains("1000 ticks a second");

        Order looped = Order.of(0, 1).withLoop(1);
        Song sliding = Song.of(List.of(Songs.SQUARE), List.of(Pattern.of("C-2 00 F 0101"), Pattern.of("...")))
                .withOrder(looped);
        assertThat(warnings(sliding)).singleElement().asString().contains("every pass");

        Song drone = sliding.withInstrument(0, Instrument.of("", ZxSongs.sample(new Random(1), 99, true)))
                .withPattern(0, Pattern.of("C-4 00"));
        assertThat(warnings(drone)).singleElement().asString().contains("never stopped");
    }

    @Test
    void aSlowLoopNamesTheChannelsThatSlowIt() {
        Song song = Song.of(
                List.of(Songs.SQUARE, Instrument.of("", Patch.of(VoiceType.COVN))),
                List.of(Pattern.of("A-3 01 | A-3 00 | A-3 01 | A-3 01")));
        assertThat(ZxSong.compile(song, Machine.ZX48).warnings())
                .first()
                .asString()
                .startsWith("channels 1, 3, 4 are each more than a plain pulse");
        assertThat(ZxSong.compile(song, Machine.ZX48, 0b11).warnings())
                .noneMatch(warning -> warning.contains("plain pulse"));
    }
}
