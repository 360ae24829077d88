package velour.zx;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import velour.engine.Sequencer;
import velour.song.Song;
import velour.song.VoiceParameters;

/** Everything that the engine is to play, taken down from the sequencer. */
final class Score {
    /** The tempo's staff, and then each part's. */
    final List<Staff> staves = new ArrayList<>();

    /** The settings of the recordings that are played, and the most samples that each is held for. */
    final Map<Long, Long> clips = new LinkedHashMap<>();

    final List<String> warnings = new ArrayList<>();

    private final Song song;
    private final List<Part> parts;
    private final Pace pace;
    private final Updates updates;
    private final long[] settings;
    private final long[] heldParts;

    Score(Song song, Survey survey, Pace pace) {
        this.song = song;
        this.parts = survey.parts();
        this.pace = pace;
        this.updates = new Updates(pace);
        this.settings = new long[parts.size()];
        this.heldParts = new long[parts.size()];
        staves.add(new Staff(Jobs.TEMPO, true));
        parts.forEach(part -> staves.add(new Staff(part.scope(), part.isPlain())));
        record(survey.passes());
        if (pace.partsIn(survey.tickRate()) < pace.jobs() * Pace.PARTS) {
            warnings.add("the Spectrum engine makes at most " + pace.rate() / (pace.jobs() * pace.burst())
                    + " changes a second in this song, so at " + Math.round(survey.tickRate())
                    + " ticks a second some come a little late, and the shortest are skipped");
        }
        if (!survey.passes().settles()) {
            warnings.add("an effect makes every pass of the loop differ, and the Spectrum repeats the second; "
                    + "set the notes, volumes and effects at the start of the loop");
        }
    }

    private void record(Passes passes) {
        Shortfalls shortfalls = new Shortfalls(song, pace.rate());
        Sequencer ticks = new Sequencer(song, Sequencer.FOREVER);
        boolean loopDue = false;
        for (long tick = 0; tick < passes.ticks() && ticks.next(); tick++) {
            int partsBefore = updates.parts();
            boolean begins = updates.take(ticks);
            loopDue |= tick == passes.loopTick();
            if (begins && tick > 0) {
                addUpdate(partsBefore);
            }
            // A loop that is shorter than an update takes the one that it lies in.
            if (loopDue && (begins || tick == passes.ticks() - 1)) {
                loopDue = false;
                staves.forEach(Staff::markLoop);
            }
            for (int i = 0; i < parts.size(); i++) {
                settings[i] = updates.setting(parts.get(i).channel());
                shortfalls.see(ticks, parts.get(i).channel());
            }
        }
        addUpdate(updates.parts());
        warnings.addAll(shortfalls.finish());
        if (passes.loops()) {
            holdOverLoop(ticks, passes.ticks() - passes.loopTick());
        } else {
            staves.get(0).add(Setting.START); // on the tempo's staff, this is the end
        }
        staves.forEach(Staff::endNote);
    }

    private void addUpdate(int length) {
        // The tempo's steps count the bursts that are left for the keys' job.
        int left = length - (pace.jobs() - 1) * Pace.PARTS;
        staves.get(0).add(Setting.of(Kernel.SILENT, left / Pace.PARTS, left % Pace.PARTS, 0));
        for (int i = 0; i < parts.size(); i++) {
            staves.get(i + 1).add(settings[i]);
            hold(i, settings[i], length);
        }
    }

    private void hold(int part, long setting, int length) {
        if (Setting.kernel(setting) == Kernel.SAMPLE) {
            heldParts[part] = (Setting.starts(setting) ? 0 : heldParts[part]) + length;
            clips.merge(setting & ~Setting.START, (heldParts[part] / Pace.PARTS + 1) * pace.burst(), Math::max);
        }
    }

    /** A recording that is playing at the end of the loop goes on into the next pass, so more of it is needed. */
    private void holdOverLoop(Sequencer ticks, long ticksInLoop) {
        BitSet holding = new BitSet();
        holding.set(0, parts.size());
        for (long tick = 0; tick < ticksInLoop && !holding.isEmpty() && ticks.next(); tick++) {
            updates.take(ticks);
            for (int i = holding.nextSetBit(0); i >= 0; i = holding.nextSetBit(i + 1)) {
                long setting = updates.setting(parts.get(i).channel());
                if (Setting.kernel(setting) == Kernel.SAMPLE && !Setting.starts(setting)) {
                    hold(i, setting, updates.tickParts());
                } else {
                    holding.clear(i);
                }
            }
        }
        holding.stream().forEach(i -> holdForEver(settings[i] & ~Setting.START));
    }

    private void holdForEver(long setting) {
        int instrument = Clip.instrument(setting);
        if (song.instruments().get(instrument).voice().get(VoiceParameters.LOOP)) {
            warnings.add(Shortfalls.name(song, instrument) + " is a looped sample that is never stopped, and on the "
                    + "Spectrum it falls silent after two passes; start it again within the song's loop");
        } else {
            clips.put(setting, Long.MAX_VALUE);
        }
    }
}
