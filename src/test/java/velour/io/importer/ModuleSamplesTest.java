package velour.io.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.song.Timing;

/** The ways in which XM and MOD files store a sample and its envelope. Each test rewrites fields of a plain file. */
class ModuleSamplesTest {
    /** Byte offsets in an XM of one channel, one pattern of eight rows and one instrument. */
    private static final int INSTRUMENT = 385;

    private static final int SAMPLE = INSTRUMENT + 263;
    private static final int FRAMES = SAMPLE + 40;

    /** A triangle of 32 frames, as differences. It is in tune with its notes. */
    private static final String TRIANGLE = "04".repeat(8) + "FC".repeat(16) + "04".repeat(8);

    private static ByteBuffer xm(int... envelope) {
        return ByteBuffer.wrap(new ModuleFile(1)
                        .sine(0, envelope)
                        .pattern("C-4 01", "", "", "===", "", "", "", "")
                        .xm(true))
                .order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] bytes(ByteBuffer file) {
        byte[] bytes = new byte[file.capacity()];
        file.get(0, bytes);
        return bytes;
    }

    private static SoundedNote note(ByteBuffer file) {
        return SoundedNote.in(Imports.read(bytes(file)).song()).get(0);
    }

    private static ByteBuffer withFrames(int flags, int length, String hex) {
        return ByteBuffer.wrap(Arrays.copyOf(bytes(xm()), FRAMES + hex.length() / 2))
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(SAMPLE, length)
                .putInt(SAMPLE + 8, length)
                .put(SAMPLE + 14, (byte) flags)
                .put(FRAMES, HexFormat.of().parseHex(hex));
    }

    @Test
    void eightBitStereoPackedAndPingPongSamplesAreTheSameTone() {
        ByteBuffer packed = withFrames(
                        1, 32, "04FC" + "00".repeat(14) + "00".repeat(4) + "11".repeat(8) + "00".repeat(4))
                .put(SAMPLE + 17, (byte) 0xAD);
        for (ByteBuffer file : List.of(
                withFrames(1, 32, TRIANGLE),
                withFrames(0x21, 64, TRIANGLE + "7F".repeat(32)),
                withFrames(2, 16, "04".repeat(16)),
                packed)) {
            assertThat(note(file).pitches).hasSize(18).allMatch(pitch -> Math.abs(pitch - 60) < 0.06);
            assertThat(Imports.report(bytes(file))).contains("1 tone").doesNotContain("cut off", "Repaired");
        }
    }

    @Test
    void aFinetuneMovesThePitchAndASamplesVolumeTheLevel() {
        SoundedNote xm = note(xm().put(SAMPLE + 12, (byte) 21).put(SAMPLE + 13, (byte) -32));
        assertThat(xm.pitches.get(0)).isCloseTo(59.75, within(0.05));
        assertThat(xm.levels.get(0)).isCloseTo(1 / 3.0, within(0.01));
        ByteBuffer mod =
                ByteBuffer.wrap(new ModuleFile(4).sine(0).pattern("C-4 01").mod());
        // A PAL Amiga plays C-4 a sixth of a semitone flat; a finetune of 0xE is two eighths less.
        assertThat(note(mod.put(44, (byte) 0xE)).pitches.get(0)).isCloseTo(59.57, within(0.05));
    }

    @Test
    void aLoopThatRunsPastItsSampleIsRepaired() {
        ByteBuffer mod =
                ByteBuffer.wrap(new ModuleFile(4).sine(0).pattern("C-4 01").mod());
        assertThat(Imports.report(bytes(mod))).doesNotContain("Repaired", "cut off");
        for (ByteBuffer file : List.of(xm().putInt(SAMPLE + 8, 90), mod.putShort(48, (short) 20))) {
            assertThat(note(file).key()).isEqualTo(60);
            assertThat(Imports.report(bytes(file))).contains("Repaired 1 loop that ran past its sample.");
        }
    }

    /** The envelope's points are 15, 9, 3 and 0 fifteenths, two ticks apart. The key goes up on tick 18. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            switched off,            0, 0, 0, 0, FFFFFFFFFFFFFFFFFF
            with no sustain,         1, 0, 0, 0, FC9631
            a sustain,               3, 1, 0, 0, FC99999999999999999631
            a loop that goes on,     5, 0, 1, 2, FC9696969696969696969696
            a sustain past its end,  3, 4, 0, 0, FC9631
            a loop past its end,     5, 0, 1, 4, FC9631
            """)
    void anEnvelopeFollowsItsFlags(String rule, byte flags, byte sustain, byte loopStart, byte loopEnd, String levels) {
        ByteBuffer file = xm(0, 64, 2, 38, 4, 12, 6, 0)
                .put(INSTRUMENT + 227, new byte[] {sustain, loopStart, loopEnd})
                .put(INSTRUMENT + 233, flags);
        assertThat(note(file).levels.stream()
                        .limit(24)
                        .map(level -> String.format("%X", Math.round(15 * level)))
                        .collect(Collectors.joining()))
                .isEqualTo(levels);
    }

    @Test
    void anInstrumentsOwnVibratoHasItsDepthAndRate() {
        // A depth of 32 is half a semitone, and a rate of 64 a quarter of a cycle a tick.
        List<Double> pitches = note(xm().put(INSTRUMENT + 237, new byte[] {32, 64})).pitches;
        assertThat(pitches.stream().limit(6).mapToDouble(pitch -> pitch).toArray())
                .containsExactly(new double[] {60, 60.5, 60, 59.5, 60, 60.5}, within(0.05));
    }

    @Test
    void theHeaderGivesTheRestartTheSpeedAndTheTempo() {
        ModuleFile module = new ModuleFile(4).sine(0).pattern("C-4 01").order(0, 0, 0);
        ByteBuffer xm = ByteBuffer.wrap(module.xm(true)).order(ByteOrder.LITTLE_ENDIAN);
        Imported imported = Imports.read(
                bytes(xm.putShort(66, (short) 2).putShort(76, (short) 3).putShort(78, (short) 10)));
        assertThat(imported.song().order().loop()).isEqualTo(2);
        assertThat(imported.song().timing()).isEqualTo(new Timing(192_000, 12.8, List.of(3), 8, 32));
        assertThat(imported.report())
                .startsWith("XM of 4 channels: measured its samples as 1 tone, 0 chords, 0 pitched drums and 0 noises.")
                .contains("Started at tempo 32, in place of 10.", "Left out 3 channels with no notes.");
        assertThat(loop(xm.putShort(66, (short) 3))).isZero();
        assertThat(loop(ByteBuffer.wrap(module.mod()).put(951, (byte) 2))).isEqualTo(2);
        assertThat(loop(ByteBuffer.wrap(module.mod()).put(951, (byte) 3))).isZero();
    }

    private static int loop(ByteBuffer file) {
        return Imports.read(bytes(file)).song().order().loop();
    }
}
