package velour.zx.preview;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import velour.signal.BitBlock;
import velour.song.Song;
import velour.zx.player.RecordLayout;
import velour.zx.score.OscillatorPlan;
import velour.zx.z80.Binary;
import velour.zx.z80.Code;
import velour.zx.z80.Cpu;
import velour.zx.z80.Ula;

/**
 * Runs a program on the emulated Z80, and notes the level of the speaker, and of each channel, after every write to the
 * port. It allocates nothing while it has room.
 */
final class SpeakerLog implements Cpu.Port {
    /** The preview has a bit for so many T-states: fine enough for the thinnest pins. */
    static final int T_STATES_A_BIT = 4;

    /** The bit of {@link #levels} that is the speaker's. Those under it are the channels'. */
    static final int SPEAKER = Song.MAX_CHANNELS + 1;

    /** Where the stack of the program's caller lies, out of its way. */
    static final int CALLER_STACK = 0x80;

    private static final int PORT_BIT = 16;

    final Cpu cpu;

    /** For each oscillator: its channel, where its events return to, and where its held noise's code lies. */
    private final int[] channels;

    private final int[] returns;
    private final int[] heldFrom;
    private final int[] heldTo;

    /** In bits since the start. */
    private long[] times;

    private int[] levels;
    private int count = 1;

    /** Loads a program, with room for so many writes. It follows the channels of an engine whose plan it is given. */
    SpeakerLog(Binary program, Ula ula, List<OscillatorPlan.PlannedOscillator> oscillators, int room) {
        cpu = new Cpu(program, ula, this);
        channels = oscillators.stream()
                .mapToInt(OscillatorPlan.PlannedOscillator::channel)
                .toArray();
        returns = addresses(program, "done");
        heldFrom = addresses(program, "held_start");
        heldTo = addresses(program, "held_next");
        times = new long[room];
        levels = new int[room];
    }

    private int[] addresses(Binary program, String name) {
        int[] addresses = new int[channels.length];
        Arrays.setAll(addresses, i -> {
            String label = Code.name(RecordLayout.scope(i), name);
            return program.has(label) ? program.valueOf(label) : -1;
        });
        return addresses;
    }

    static int bitRate(Ula ula) {
        return ula.clock() / T_STATES_A_BIT;
    }

    /** Returns the bits that have passed. */
    long now() {
        return cpu.time() / T_STATES_A_BIT;
    }

    @Override
    public void write(int value) {
        if (count == times.length) {
            times = Arrays.copyOf(times, 2 * count);
            levels = Arrays.copyOf(levels, 2 * count);
        }
        int channelLevels = (levels[count - 1] & ~(1 << SPEAKER)) ^ channelBit();
        times[count] = now();
        levels[count++] = channelLevels | ((value & PORT_BIT) == 0 ? 0 : 1 << SPEAKER);
    }

    /** Every write of the engine is one oscillator's change of level, even if the mix hides it. */
    private int channelBit() {
        int bit = 0;
        for (int i = 0; i < channels.length; i++) {
            if (cpu.pc() > heldFrom[i] && cpu.pc() <= heldTo[i]) {
                return 1 << channels[i];
            }
            bit = cpu.iy() == returns[i] ? 1 << channels[i] : bit;
        }
        return bit;
    }

    /** Forgets the writes before a time, but for the levels that they left. */
    void forgetBefore(long time) {
        int last = find(time);
        System.arraycopy(times, last, times, 0, count - last);
        System.arraycopy(levels, last, levels, 0, count - last);
        count -= last;
    }

    /** Sets the 1s of a mix of the levels, from a time on, in a range that holds zeros. */
    void draw(IntPredicate mix, long start, BitBlock out, int from, int to) {
        long end = start + to - from;
        for (int i = find(start); i < count && times[i] < end; i++) {
            if (mix.test(levels[i])) {
                long until = i + 1 < count ? Math.min(end, times[i + 1]) : end;
                out.flip(from + (int) Math.max(0, times[i] - start), from + (int) (until - start));
            }
        }
    }

    /** Returns the last write that is not after a time. */
    private int find(long time) {
        int low = 0;
        for (int high = count - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (times[middle] <= time) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
