package velour.zx;

import velour.engine.Sequencer;
import velour.engine.Timeline;
import velour.engine.Tone;
import velour.song.Song;
import velour.song.VoiceType;

/**
 * How much of a song the data holds. Notes and effects carry over a loop, so a pass may differ from the one before:
 * the data goes on to the first pass that the next one repeats.
 *
 * @param ticks the ticks to store
 * @param loopTick the one to go back to, or {@link Timeline#NO_LOOP}
 * @param settles false if the passes still differed when the search gave up
 */
record Passes(long ticks, long loopTick, boolean settles) {
    private static final int MOST_REPEATS = 4;

    /** So that all the passes that are tried fit in a timeline. */
    private static final int MOST_HOURS = 4;

    static Passes of(Song song) {
        Timeline first = Timeline.of(song, 0);
        if (first.bits() > MOST_HOURS * 3600L * song.timing().bitRate()) {
            throw new IllegalArgumentException("the song lasts over " + MOST_HOURS
                    + " hours, which is the limit of the Spectrum engine; shorten it");
        }
        long start = first.loopTick();
        long end = first.ticks();
        long second = Timeline.of(song, 1).ticks();
        if (second == end) {
            return new Passes(end, Timeline.NO_LOOP, true);
        }
        Fingerprints prints = new Fingerprints(song);
        prints.upTo(first.loops() ? start : end);
        long print = prints.upTo(end);
        for (int loops = 1; loops <= MOST_REPEATS; loops++) {
            long nextEnd = Timeline.of(song, loops).ticks();
            long nextPrint = prints.upTo(nextEnd);
            if (nextPrint == print) {
                return new Passes(end, start, true);
            }
            start = end;
            end = nextEnd;
            print = nextPrint;
        }
        return new Passes(second, first.ticks(), false);
    }

    boolean loops() {
        return loopTick != Timeline.NO_LOOP;
    }

    /** Hashes stretches of a song's tones. */
    private static final class Fingerprints {
        private final Sequencer ticks;
        private final boolean[] startDue = new boolean[Song.MAX_CHANNELS];
        private final boolean[] sounded = new boolean[Song.MAX_CHANNELS];
        private long tick;
        private long hash;

        Fingerprints(Song song) {
            ticks = new Sequencer(song, Sequencer.FOREVER);
        }

        long upTo(long end) {
            hash = 1;
            for (; tick < end && ticks.next(); tick++) {
                mix(ticks.tickRate());
                for (int channel = 0; channel < ticks.channels(); channel++) {
                    mix(channel, ticks.tone(channel));
                }
            }
            return hash;
        }

        private void mix(int channel, Tone tone) {
            startDue[channel] |= tone.triggered();
            mix(tone.level());
            if (tone.sounds()) {
                boolean restarts = tone.patch().type() == VoiceType.SAMPLE && !sounded[channel];
                mix(startDue[channel] || restarts ? ~tone.instrument() : tone.instrument());
                mix(tone.pitch());
                mix(tone.timbre());
                startDue[channel] = false;
            }
            sounded[channel] = tone.sounds();
        }

        private void mix(double value) {
            hash = (Long.rotateLeft(hash, 29) ^ Double.doubleToLongBits(value)) * 0x9E3779B97F4A7C15L;
        }
    }
}
