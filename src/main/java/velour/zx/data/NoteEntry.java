package velour.zx.data;

import java.util.List;
import java.util.stream.IntStream;
import velour.zx.data.ToneChange.Restart;
import velour.zx.player.NoteFormat;

/**
 * An entry of a {@link NoteTable}.
 *
 * @param values for the slots of the table's format
 * @param restarts whether the oscillator gives up the period that it is in
 * @param ticks how long the lane then waits
 */
record NoteEntry(List<Byte> values, boolean restarts, int ticks) {
    /** Tells whether it can stand for the oscillator's commands in a step that has its values. */
    boolean suits(ToneChange change, int stepTicks) {
        return change.restart() != (restarts ? Restart.NO : Restart.YES) && ticks <= stepTicks;
    }

    byte[] bytes() {
        byte[] bytes = new byte[values.size()];
        IntStream.range(0, bytes.length).forEach(i -> bytes[i] = values.get(i));
        bytes[bytes.length - 1] = NoteFormat.lastByte(bytes[bytes.length - 1], ticks);
        return bytes;
    }
}
