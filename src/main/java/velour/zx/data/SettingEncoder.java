package velour.zx.data;

import velour.zx.player.PulseSource;
import velour.zx.player.Slot;
import velour.zx.player.Units;
import velour.zx.score.OscillatorSetting;

/**
 * Finds the commands that take an oscillator from one setting to the next. The oscillator plays on between any two
 * commands, so each leaves it in a state that it can play. A note always starts with the same commands, whatever came
 * before it, so that its repeats become one phrase.
 *
 * @param widest the greatest width that has a command of its own
 * @param sources whether the lane ever has a source other than a tone
 */
public record SettingEncoder(int widest, boolean sources) {
    /**
     * Gives a sink the commands for one tick.
     *
     * @param before the setting of the tick before
     * @param orBefore another that may come before, as at the start of a loop; or the same one
     */
    public void encode(OscillatorSetting before, OscillatorSetting orBefore, OscillatorSetting now, CommandSink sink) {
        if (changes(before, orBefore, now, Slot.TICK_FRACTION, Slot.TICK_HIGH)) {
            sink.write(Slot.TICK_FRACTION, Slot.TICK_HIGH, now);
        }
        if (changes(before, orBefore, now, Slot.MUTED, Slot.MUTED)) {
            sink.write(Slot.MUTED, Slot.MUTED, now);
        }
        if (changes(before, orBefore, now, Slot.CHANCE, Slot.HOLD)) {
            sink.write(Slot.CHANCE, Slot.HOLD, now);
        }
        if (now.isSilent()) {
            if (before.has(PulseSource.LIST) || orBefore.has(PulseSource.LIST)) {
                sink.write(Slot.SOURCE, Slot.SOURCE, now); // or the list would set the width again
            }
            if (!before.isSilent() || !orBefore.isSilent()) {
                sink.width(Units.SILENT);
            }
        } else {
            encodeSound(before, orBefore, now, sink);
        }
    }

    private void encodeSound(
            OscillatorSetting before, OscillatorSetting orBefore, OscillatorSetting now, CommandSink sink) {
        boolean fresh = now.restarts()
                || before.isSilent()
                || orBefore.isSilent()
                || changes(before, orBefore, now, Slot.SOURCE, Slot.SOURCE);
        if (now.rewinds()) {
            sink.write(Slot.LIST_LOW, Slot.AGAIN_HIGH, now);
        } else if (now.has(PulseSource.LIST)
                && (fresh || changes(before, orBefore, now, Slot.AGAIN_LOW, Slot.AGAIN_HIGH))) {
            sink.write(Slot.AGAIN_LOW, Slot.AGAIN_HIGH, now);
        }
        boolean noise = now.has(PulseSource.EVEN_GAPS) || now.has(PulseSource.WHITE_GAPS);
        if (fresh) {
            Slot last = noise ? Slot.SHIFT : sources ? Slot.SOURCE : Slot.LOW_HOPS;
            sink.write(now.restarts() ? Slot.HOPS : Slot.HIGH_HOPS, last, now);
            return;
        }
        boolean width = changes(before, orBefore, now, Slot.WIDTH, Slot.WIDTH);
        boolean hops = changes(before, orBefore, now, Slot.HIGH_HOPS, Slot.HIGH_HOPS);
        boolean widthWritten = hops || (width && now.get(Slot.WIDTH) > widest);
        Slot first = hops ? Slot.HIGH_HOPS : widthWritten ? Slot.WIDTH : Slot.PERIOD_LOW;
        if (!widthWritten && !changes(before, orBefore, now, Slot.PERIOD_LOW, Slot.SOURCE)) {
            if (changes(before, orBefore, now, Slot.MASK, Slot.SHIFT)) {
                sink.write(Slot.MASK, Slot.SHIFT, now);
            }
        } else if (changes(before, orBefore, now, Slot.LOW_HOPS, Slot.SHIFT)) {
            sink.write(first, noise ? Slot.SHIFT : Slot.LOW_HOPS, now);
        } else if (changes(before, orBefore, now, Slot.PERIOD_LOW, Slot.PERIOD_HIGH)) {
            sink.write(first, Slot.PERIOD_HIGH, now);
        } else {
            sink.write(first, Slot.WIDTH, now);
        }
        if (width && !widthWritten) {
            sink.width(now.get(Slot.WIDTH));
        }
    }

    /** Returns the byte that a command holds for a slot, where a list's entries are so long and start so far on. */
    public static int byteOf(OscillatorSetting setting, Slot slot, int entryBytes, int firstEntry) {
        return switch (slot) {
            case LIST_LOW, AGAIN_LOW -> ((firstEntry + setting.word(slot)) * entryBytes) & 255;
            case LIST_HIGH, AGAIN_HIGH ->
                (((firstEntry + setting.word(Slot.at(slot.index() - 1))) * entryBytes) >> 8) & 255;
            default -> setting.get(slot);
        };
    }

    private static boolean changes(
            OscillatorSetting before, OscillatorSetting orBefore, OscillatorSetting now, Slot first, Slot last) {
        return !now.same(before, first, last) || !now.same(orBefore, first, last);
    }
}
