package velour.engine;

import velour.song.Instrument;
import velour.song.Macro;
import velour.song.MacroType;

/** A note's place in one of its instrument's macros. The macro is looked up each time, since it may be edited. */
final class MacroPlayer {
    private final MacroType type;
    private int index;
    private boolean released;

    MacroPlayer(MacroType type) {
        this.type = type;
    }

    void restart() {
        index = 0;
        released = false;
    }

    void release(Instrument instrument) {
        if (!released) {
            released = true;
            index = instrument.macro(type).onRelease(index);
        }
    }

    /** Returns this tick's value, or {@code unused} when the instrument lacks the macro, and moves on. */
    int play(Instrument instrument, int unused) {
        Macro macro = instrument.macro(type);
        if (macro.isEmpty()) {
            return unused;
        }
        int at = Math.min(index, macro.values().size() - 1);
        index = macro.next(at, released);
        return macro.values().get(at);
    }

    void describe(PlayStateHash state) {
        state.add(index).add(released);
    }
}
