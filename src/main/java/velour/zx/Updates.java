package velour.zx;

import velour.engine.Ticks;
import velour.engine.Tone;
import velour.song.Song;

/**
 * Turns ticks into the engine's updates, for the compiler and the preview alike. Each tick is an update, unless ticks
 * come faster than the jobs can be done: then an update lasts for several.
 */
final class Updates {
    private final Pace pace;
    private final long[] settings = new long[Song.MAX_CHANNELS];

    /** A note has started but has not been heard, as its level is 0 or the update is under way. */
    private final boolean[] startDue = new boolean[Song.MAX_CHANNELS];

    private int parts;
    private int tickParts;

    Updates(Pace pace) {
        this.pace = pace;
        this.parts = shortest();
    }

    /** Takes the tick that begins, and tells whether an update begins with it. */
    boolean take(Ticks ticks) {
        boolean begins = parts >= shortest();
        tickParts = pace.partsIn(ticks.tickRate());
        parts = (begins ? 0 : parts) + tickParts;
        for (int channel = 0; channel < settings.length; channel++) {
            boolean exists = channel < ticks.channels();
            startDue[channel] |= exists && ticks.tone(channel).triggered();
            if (begins) {
                settings[channel] = exists ? settingOf(channel, ticks.tone(channel)) : Setting.SILENCE;
            }
        }
        return begins;
    }

    private long settingOf(int channel, Tone tone) {
        if (!tone.sounds()) {
            return Setting.SILENCE;
        }
        long setting = Tuning.of(tone, pace.rate());
        boolean starts = startDue[channel];
        startDue[channel] = false;
        if (Setting.kernel(setting) == Kernel.SAMPLE && !starts) {
            // A recording is stored as it will sound, so it goes on as it began, or begins again.
            if (Setting.kernel(settings[channel]) == Kernel.SAMPLE) {
                return settings[channel] & ~Setting.START;
            }
            starts = true;
        }
        return starts ? setting | Setting.START : setting;
    }

    long setting(int channel) {
        return settings[channel];
    }

    /** Returns the length of the latest tick, in parts of a burst. */
    int tickParts() {
        return tickParts;
    }

    /** Returns the length of the update if it ends with the latest tick, in parts of a burst. */
    int parts() {
        return Math.max(parts, shortest());
    }

    private int shortest() {
        return pace.jobs() * Pace.PARTS;
    }
}
