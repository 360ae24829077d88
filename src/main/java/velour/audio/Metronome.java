package velour.audio;

import velour.engine.Sequencer;
import velour.song.Timing;

/** Clicks on each beat, higher at the start of a bar, and counts a bar in. It is no part of the song's bits. */
final class Metronome {
    private static final double BEAT_HZ = 1320;
    private static final double BAR_HZ = 1760;
    private static final double CLICK_SECONDS = 0.03;
    private static final double GAIN = 0.5;

    /** A bar of clicks before the song starts. Its last beat may be a short one. */
    record CountIn(double beatSeconds, double barSeconds) {
        static final CountIn NONE = new CountIn(0, 0);

        /** Returns a bar at the pace of a sequencer that has just begun a row. */
        static CountIn at(Sequencer sequencer, Timing timing) {
            boolean swings = timing.speed().contains(sequencer.ticksInRow());
            double ticks = swings
                    ? timing.speed().stream()
                            .mapToInt(Integer::intValue)
                            .average()
                            .orElseThrow()
                    : sequencer.ticksInRow();
            double rowSeconds = ticks / sequencer.tickRate();
            return new CountIn(timing.rowsPerBeat() * rowSeconds, timing.rowsPerBar() * rowSeconds);
        }
    }

    private CountIn countIn = CountIn.NONE;
    private double countedSeconds;
    private int countedBeats;
    private double hz = BEAT_HZ;
    /** The time since the latest click began. */
    private double clickSeconds = CLICK_SECONDS;

    void click(boolean startsBar) {
        hz = startsBar ? BAR_HZ : BEAT_HZ;
        clickSeconds = 0;
    }

    void count(CountIn bar) {
        countIn = bar;
        countedSeconds = 0;
        countedBeats = 0;
    }

    boolean isCounting() {
        return countedSeconds < countIn.barSeconds();
    }

    /** Adds the next samples to a block. */
    void addTo(float[] samples, int sampleRate) {
        if (isCounting()) {
            if (countedSeconds >= countedBeats * countIn.beatSeconds()) {
                click(countedBeats++ == 0);
            }
            countedSeconds += (double) samples.length / sampleRate;
        }
        for (int i = 0; i < samples.length && clickSeconds < CLICK_SECONDS; i++) {
            double click = GAIN * (1 - clickSeconds / CLICK_SECONDS) * Math.sin(2 * Math.PI * hz * clickSeconds);
            samples[i] = (float) Math.max(-1, Math.min(1, samples[i] + click));
            clickSeconds += 1.0 / sampleRate;
        }
    }
}
