package velour.zx.data;

import java.util.List;
import java.util.stream.IntStream;
import velour.zx.player.NoteFormat;
import velour.zx.player.PulseSource;
import velour.zx.player.Slot;
import velour.zx.player.Units;
import velour.zx.score.OscillatorSetting;

/**
 * A change to a tone or to silence, in the terms of a note command.
 *
 * @param values of the slots from {@link Slot#HIGH_HOPS} to {@link Slot#SOURCE}
 * @param setsHighHops whether the first of those must be written; the width and the period always are
 * @param setsSource whether the last must be
 */
record ToneChange(List<Byte> values, Restart restart, boolean setsHighHops, boolean setsSource) {
    /** Whether the oscillator must give up the period that it is in. */
    enum Restart {
        YES,
        NO,
        /** It makes no difference. */
        EITHER
    }

    /** A pulse that is high as silence begins still ends, and then waits this period: half a hop. */
    private static final List<Byte> SILENCE = IntStream.of(
                    1, Units.SILENT, 0, Units.HOP / 2, 1, PulseSource.TONE.code())
            .mapToObj(value -> (byte) value)
            .toList();

    /** Returns the {@link #values} of a tone or of silence. */
    static List<Byte> valuesOf(OscillatorSetting setting) {
        return setting.isSilent()
                ? SILENCE
                : IntStream.rangeClosed(Slot.HIGH_HOPS.index(), Slot.SOURCE.index())
                        .mapToObj(slot -> (byte) setting.get(Slot.at(slot)))
                        .toList();
    }

    boolean fits(NoteFormat format) {
        return (format.highHops() || !setsHighHops)
                && (format.source() || !setsSource)
                && (values(format).get(format.length() - 1) & 255) <= NoteFormat.MOST_IN_LAST_SLOT;
    }

    /** Tells whether it restarts, where one that makes no difference does as it is told. */
    boolean restarts(boolean ifEither) {
        return restart == Restart.EITHER ? ifEither : restart == Restart.YES;
    }

    /** Returns the values that a table's entry holds. */
    List<Byte> values(NoteFormat format) {
        int from = format.first().index() - Slot.HIGH_HOPS.index();
        return values.subList(from, from + format.length());
    }
}
