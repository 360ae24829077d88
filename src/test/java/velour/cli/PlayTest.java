package velour.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import velour.io.SongFile;
import velour.song.Patch;
import velour.song.VoiceType;
import velour.testing.Measure;
import velour.testing.PrivateSoundCard;
import velour.testing.Songs;
import velour.testing.Tools;

class PlayTest {
    private static final int RATE = PrivateSoundCard.RATE;
    private static final int SECONDS = 2;
    /** 11 cycles of A-4 are a whole number of samples. */
    private static final int REPEAT = 1200;

    @TempDir
    Path folder;

    private Path song;

    @BeforeEach
    void save() throws IOException {
        song = folder.resolve("a.velour");
        SongFile.write(Songs.held(Patch.of(VoiceType.PULSE), "A-4", SECONDS), song);
    }

    @Test
    void playsTheWholeSongInTuneWithNoDropout() throws Exception {
        float[] heard = record();
        // A busy machine can starve the sound server itself. A fault of the player's would show every time.
        for (int retry = 0; retry < 2 && worstJump(heard) > 0.05; retry++) {
            heard = record();
        }
        assertThat(worstJump(heard)).isLessThan(0.05);
        assertThat((double) heard.length / RATE).isCloseTo(SECONDS, within(0.01));
        double tone = Measure.amplitude(heard, 440.0 / RATE);
        assertThat(tone).isCloseTo(1 / Math.PI, withinPercentage(2));
        for (double cents : new double[] {-1, 1}) {
            assertThat(Measure.amplitude(heard, 440.0 / RATE * Math.pow(2, cents / 1200)))
                    .isLessThan(tone);
        }
    }

    @Test
    void withNoDeviceItSaysSo() throws Exception {
        Tools.requireThat(System.getProperty("os.name").equals("Linux"), "only ALSA's devices can be hidden");
        ProcessBuilder play = Tools.java(List.of(), Main.class, "play", song);
        play.environment()
                .put(
                        "ALSA_CONFIG_PATH",
                        Files.writeString(folder.resolve("empty"), "").toString());
        Tools.Result result = Tools.run(play);
        assertThat(result.err())
                .contains("a.velour: cannot play it: no sound device")
                .hasLineCount(1);
        assertThat(result.status()).isEqualTo(1);
    }

    /** Returns what was played, without the silence around it. */
    private float[] record() throws Exception {
        try (PrivateSoundCard card = PrivateSoundCard.start()) {
            Tools.Result result = Tools.run(card.attach(Tools.java(List.of(), Main.class, "play", song)));
            assertThat(result.status()).as(result.err()).isZero();
            float[] all = card.samples();
            int[] loud = IntStream.range(0, all.length)
                    .filter(i -> Math.abs(all[i]) > 0.01)
                    .toArray();
            assertThat(loud).as("sound").isNotEmpty();
            return Arrays.copyOfRange(all, loud[0], loud[loud.length - 1]);
        }
    }

    /** A steady tone repeats, so any gap or skip shows as a difference. The edges may move by one bit. */
    private static double worstJump(float[] heard) {
        double worst = 0;
        for (int start = RATE / 10; start + REPEAT + 100 < heard.length - RATE / 50; start += 100) {
            worst = Math.max(
                    worst,
                    IntStream.range(start, start + 100)
                            .mapToDouble(i -> Math.abs(heard[i] - heard[i + REPEAT]))
                            .average()
                            .orElseThrow());
        }
        return worst;
    }
}
