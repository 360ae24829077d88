package velour.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import velour.engine.Sequencer;
import velour.machine.Synthesizers;
import velour.song.Cell;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.Timing;
import velour.song.VoiceType;
import velour.testing.Songs;

/** The metronome, the count-in and the listening volume, measured in the samples that the device would get. */
class MetronomeTest {
    private static final int RATE = 48_000;
    /** A click starts with a block, and the bits are read a little ahead of their samples. */
    private static final double SLACK_SECONDS = 0.004;

    private final Timing jig =
            Timing.DEFAULT.withSpeed(List.of(9, 6, 10)).withRowsPerBeat(3).withRowsPerBar(6);
    private final Song silent =
            Song.of(List.of(Songs.SQUARE), List.of(Pattern.empty(12))).withTiming(jig);
    private final LiveMix mix =
            new LiveMix(new ScopeBuffer(), Synthesizers.studio(silent).song().get());

    private void play(Song song) {
        mix.play(
                new SongRun(new Sequencer(song, 0), 1, false),
                Synthesizers.studio(song).song().get());
        mix.setSong(song);
    }

    private float[] render(double seconds) {
        float[] block = new float[AudioThread.BLOCK];
        float[] all = new float[block.length * (int) (seconds * RATE / block.length)];
        for (int at = 0; at < all.length; at += block.length) {
            mix.render(block, RATE);
            System.arraycopy(block, 0, all, at, block.length);
        }
        return all;
    }

    /** Returns the seconds at which sound starts after 50 ms or more of none. */
    private static double[] onsets(float[] samples) {
        int[] loud = IntStream.range(0, samples.length)
                .filter(i -> Math.abs(samples[i]) > 0.02)
                .toArray();
        return IntStream.range(0, loud.length)
                .filter(i -> i == 0 || loud[i] - loud[i - 1] > RATE / 20)
                .mapToDouble(i -> (double) loud[i] / RATE)
                .toArray();
    }

    private static long cyclesAfter(float[] samples, double seconds) {
        int from = (int) (seconds * RATE);
        return IntStream.range(from + 1, from + RATE / 40)
                .filter(i -> samples[i - 1] < 0 && samples[i] >= 0)
                .count();
    }

    @Test
    void itClicksOnEachBeatOfASwingAndHigherOnEachBar() {
        play(silent);
        assertThat(onsets(render(2))).isEmpty();
        mix.setMetronome(true);
        play(silent);
        float[] samples = render(2.5);
        double[] clicks = onsets(samples);
        assertThat(clicks).containsExactly(new double[] {0, 0.5, 1, 1.5}, within(SLACK_SECONDS));
        assertThat(cyclesAfter(samples, clicks[2])).isGreaterThan(cyclesAfter(samples, clicks[1]) + 5);
    }

    @Test
    void aBarIsCountedInBeforeTheSongMoves() {
        Song song = silent.withPattern(0, Pattern.empty(12).withCell(0, 0, Cell.parse("A-4")));
        Sequencer probe = new Sequencer(song, 0);
        probe.next();
        play(song);
        mix.countIn(Metronome.CountIn.at(probe, jig));
        assertThat(onsets(render(1.5))).containsExactly(new double[] {0, 0.5, 1}, within(SLACK_SECONDS));
        play(song);
        mix.countIn(Metronome.CountIn.at(probe, jig));
        assertThat(PlayPosition.unpack(mix.render(new float[AudioThread.BLOCK], RATE)))
                .isEmpty();
    }

    @Test
    void theVolumeScalesWhatIsHeard() {
        play(Songs.held(Patch.of(VoiceType.PULSE), "A-4", 4));
        render(1);
        double full = energy(render(1));
        mix.setGain(0.25f);
        render(0.01);
        assertThat(energy(render(1))).isCloseTo(full / 16, withinPercentage(1));
    }

    private static double energy(float[] samples) {
        return IntStream.range(0, samples.length)
                .mapToDouble(i -> samples[i] * samples[i])
                .sum();
    }
}
