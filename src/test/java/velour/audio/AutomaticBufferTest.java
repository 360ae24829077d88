package velour.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AutomaticBufferTest {
    private static final int RATE = 100;
    private static final float SOUND = 0.1f;
    private static final float SILENCE = 0;

    private final List<Integer> opened = new ArrayList<>();
    private int openLines;
    private long written;
    private boolean empty;

    /** Takes sound at once, and opens only once at a time. */
    private final class InstantLine implements SoundLine {
        private boolean open = true;

        InstantLine(int millis) {
            assertThat(openLines++).isZero();
            opened.add(millis);
        }

        @Override
        public String name() {
            return "";
        }

        @Override
        public int sampleRate() {
            return RATE;
        }

        @Override
        public void write(float[] samples, int count) {
            written += open ? count : 0;
        }

        @Override
        public int queued() {
            return empty ? 0 : 1;
        }

        @Override
        public void drain() {}

        @Override
        public void close() {
            openLines -= open ? 1 : 0;
            open = false;
        }
    }

    @Test
    void eachDropoutLengthensTheBufferUpToALimitAndNoSampleIsLost() throws SoundProblem {
        SoundLine line = AutomaticBuffer.open(InstantLine::new, AutomaticBuffer.SETTING);
        play(line, SOUND, 100);
        assertThat(opened).containsExactly(20);
        for (int i = 0; i < 5; i++) {
            runOut(line, SOUND);
            play(line, SOUND, 1);
        }
        assertThat(opened).containsExactly(20, 30, 50, 100);
        assertThat(written).isEqualTo(105 * RATE + 5);
        line.close();
        assertThat(openLines).isZero();
    }

    @Test
    void runningOutInSilenceOrJustAfterOpeningChangesNothing() throws SoundProblem {
        SoundLine line = AutomaticBuffer.open(InstantLine::new, AutomaticBuffer.SETTING);
        for (int i = 0; i < 20; i++) {
            runOut(line, SOUND);
        }
        play(line, SILENCE, 1);
        runOut(line, SILENCE);
        assertThat(opened).containsExactly(20);
    }

    @Test
    void itShortensOnlyInASilenceAfterACleanMinute() throws SoundProblem {
        SoundLine line = AutomaticBuffer.open(InstantLine::new, AutomaticBuffer.SETTING);
        play(line, SOUND, 1);
        runOut(line, SOUND);
        play(line, SILENCE, 50);
        runOut(line, SILENCE);
        play(line, SILENCE, 50);
        play(line, SOUND, 100);
        play(line, SILENCE, 1);
        assertThat(opened).containsExactly(20, 30);
        play(line, SILENCE, 200);
        assertThat(opened).containsExactly(20, 30, 20);
    }

    @Test
    void aChosenLengthStays() throws SoundProblem {
        SoundLine line = AutomaticBuffer.open(InstantLine::new, 15);
        play(line, SOUND, 1);
        runOut(line, SOUND);
        assertThat(opened).containsExactly(15);
    }

    @Test
    void aClosedDeviceIsNotOpenedAgain() throws SoundProblem {
        SoundLine line = AutomaticBuffer.open(InstantLine::new, AutomaticBuffer.SETTING);
        play(line, SOUND, 1);
        line.close();
        runOut(line, SOUND);
        assertThat(opened).containsExactly(20);
    }

    private void runOut(SoundLine line, float level) throws SoundProblem {
        empty = true;
        line.write(new float[] {level}, 1);
        empty = false;
    }

    private static void play(SoundLine line, float level, int seconds) throws SoundProblem {
        for (int i = 0; i < seconds * RATE; i++) {
            line.write(new float[] {level}, 1);
        }
    }
}
