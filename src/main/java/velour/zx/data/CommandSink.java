package velour.zx.data;

import velour.zx.player.Slot;
import velour.zx.score.OscillatorSetting;

/** Takes the commands that change an oscillator's setting. */
public interface CommandSink {
    /** Takes a command that writes a run of slots with the values that a setting has there. */
    void write(Slot first, Slot last, OscillatorSetting setting);

    /** Takes a command that sets the width and waits a tick. It is always the last of its tick. */
    void width(int code);
}
