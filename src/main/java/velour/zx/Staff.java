package velour.zx;

import java.util.ArrayList;
import java.util.List;
import velour.zx.Pool.Run;

/** The settings of one channel, or the tempo, as notes: each a list of runs, from one start to the next. */
final class Staff {
    /** The most ticks in a run, since a step has 7 bits for them. */
    private static final int MAX_RUN = 127;

    final String scope;

    /** Tells whether its steps are all of one kind, and so name no kernel. */
    final boolean plain;

    final List<List<Run>> notes = new ArrayList<>();

    /** The first note of the loop; the number of notes if that is yet to come. */
    int loopNote;

    private List<Run> note = new ArrayList<>();
    private long value;
    private int ticks;

    Staff(String scope, boolean plain) {
        this.scope = scope;
        this.plain = plain;
    }

    /** Adds one update. */
    void add(long setting) {
        if (Setting.starts(setting)) {
            endNote();
        } else if (setting != (value & ~Setting.START) || ticks == MAX_RUN) {
            endRun();
        }
        if (ticks++ == 0) {
            value = setting;
        }
    }

    /** Makes the next update the start of the loop. */
    void markLoop() {
        endNote();
        loopNote = notes.size();
    }

    void endNote() {
        endRun();
        if (!note.isEmpty()) {
            notes.add(note);
            note = new ArrayList<>();
        }
    }

    private void endRun() {
        if (ticks > 0) {
            note.add(new Run(value, ticks));
            ticks = 0;
        }
    }
}
