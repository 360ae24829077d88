package velour.zx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import velour.noise.LfsrTaps;
import velour.noise.NoiseColor;
import velour.random.RandomKind;
import velour.song.Cell;
import velour.song.Instrument;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.Notes;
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
    void aNinthChannelIsRefusedByNumber() {
        Song song = Songs.of(Songs.SQUARE, "C-3 00|...|" + "C-3 00|".repeat(8) + "C-3 00");
        assertThatThrownBy(() -> ZxSong.compile(song, Machine.ZX48))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("10 channels", "has 8", "channel 10, 11 to others");
        assertThat(ZxSong.compile(song, Machine.ZX48, 0b111111111).warnings()).isEmpty();
    }

    @Test
    void aVoiceThatTheEngineLacksPlaysAsAnotherWhichIsNamed() {
        Oscillator square = new Oscillator(1, 0.2);
        Patch three =
                Patch.of(VoiceType.RING).with(VoiceParameters.OSCILLATORS, Oscillators.of(square, square, square));
        Map.of(Patch.of(VoiceType.PERLIN), "a pulse wave", Patch.of(VoiceType.NOISE), "white noise", three, "first two")
                .forEach((voice, played) -> {
                    List<Instrument> instruments = List.of(Songs.SQUARE, Instrument.of("Pad", voice));
                    assertThat(warnings(Song.of(instruments, List.of(Pattern.of("C-4 00|C-4 01")))))
                            .singleElement()
                            .asString()
                            .contains("instrument 01 \"Pad\"", "channel 2", played);
                    assertThat(warnings(Song.of(instruments, List.of(Pattern.of("C-4 00")))))
                            .isEmpty();
                });
    }

    @Test
    void aSongThatIsTooBigCanBeHeardButNotExported() {
        String[] rows = IntStream.range(12, 24)
                .mapToObj(note -> Notes.name(note + 12) + " 00")
                .toArray(String[]::new);
        Song song = Songs.of(Instrument.of("", ZxSongs.sample(new Random(1), 30_000, false)), rows)
                .withTiming(Timing.DEFAULT.withSpeed(List.of(50)));
        ZxSong compiled = ZxSong.compile(song, Machine.ZX48);
        assertThat(compiled.bytesFree()).isNegative().isEqualTo(32_768 - compiled.bytes());
        assertThat(Songs.bits(compiled.stream(0, -1)).length()).isGreaterThan(10_400_000);
        assertThatThrownBy(() -> ZxProgram.engine(song, -1, 0, Target.of(Machine.ZX48, 32_768)))
                .hasMessageContainingAll(compiled.bytes() + " bytes", -compiled.bytesFree() + " more", "shorten");
    }

    @Test
    void twelveSecondsOfSampleAreThinnedToFitWithAWarning() {
        Patch speech = ZxSongs.sample(new Random(1), 144_000, false).with(VoiceParameters.RATE, 12_000);
        ZxSong compiled = ZxSong.compile(Songs.held(speech, "C-4 00", 12), Machine.ZX48);
        assertThat(compiled.bytesFree()).isPositive();
        assertThat(compiled.warnings()).singleElement().asString().contains("to fit the memory");
        assertThat(Songs.bits(compiled.stream(0, -1)).length()).isGreaterThan(10_400_000);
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

        assertThat(new Z80Machine(program, origin).call(1_000_000)).hasValue(0);
        assertThatThrownBy(() -> ZxProgram.engine(song, -1, 0, Target.of(Machine.ZX48, origin + 1)))
                .hasMessageContainingAll("1 more", "lower the origin");
    }

    @Test
    void whatWillSoundDifferentIsNamedOnceWithItsPlace() {
        Patch pulse = Patch.of(VoiceType.PULSE);
        Patch covn = Patch.of(VoiceType.COVN);
        assertThat(warnings(pulse, "C-4 00", "B-9 00 F 0110", "B-9", "OFF|C-4 00|C-4 00|C-4 00|C-4 00"))
                .anyMatch(line -> line.startsWith(
                        "instrument 00 \"Lead\", first at position 00, row 01, channel 1: the note is too high"))
                .filteredOn(line -> line.contains("too high"))
                .hasSize(1);
        assertThat(warnings(covn, "B-9 00", "", "")).singleElement().asString().contains("too dense");
        assertThat(warnings(pulse.with(VoiceParameters.PIN_WIDTH, 2.0), "C-4 00"))
                .singleElement()
                .asString()
                .contains("too narrow");
        assertThat(warnings(covn.with(VoiceParameters.PULSE_WIDTH, 2000.0), "C-2 00"))
                .singleElement()
                .asString()
                .contains("narrows pulses");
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
    void aMacroThatPassesThroughAHighNoteIsNoFault() {
        Instrument click = Songs.SQUARE.withMacro(MacroType.ARPEGGIO, Macro.parse("60 0"));
        assertThat(warnings(Songs.of(click, "B-4 00", ""))).isEmpty();
        assertThat(warnings(Songs.of(click.withMacro(MacroType.ARPEGGIO, Macro.parse("0 60")), "B-4 00", "")))
                .singleElement()
                .asString()
                .contains("too high");
    }

    @Test
    void placesAreInHexAsTheGridShowsThem() {
        Song song = Songs.held(Patch.of(VoiceType.PULSE), "...", 32).withTiming(Timing.DEFAULT);
        song = song.withPattern(0, song.patterns().get(0).withCell(26, 0, Cell.parse("B-9 00")));
        assertThat(warnings(song)).singleElement().asString().contains("position 00, row 1A");
    }

    @Test
    void ticksTooFastAndLoopsThatNeverSettleAreNamed() {
        Song fast = Songs.of(Songs.SQUARE, "C-4 00").withTiming(Timing.DEFAULT.withTickRate(1000));
        assertThat(warnings(fast)).singleElement().asString().contains("ticks are merged");

        Order looped = Order.of(0, 1).withLoop(1);
        Song sliding = Song.of(List.of(Songs.SQUARE), List.of(Pattern.of("C-2 00 F 0101"), Pattern.of("...")))
                .withOrder(looped);
        assertThat(warnings(sliding)).singleElement().asString().contains("every pass");

        Song drone = sliding.withInstrument(0, Instrument.of("", ZxSongs.sample(new Random(1), 99, true)))
                .withPattern(0, Pattern.of("C-4 00"));
        assertThat(warnings(drone)).isEmpty();
    }
}
