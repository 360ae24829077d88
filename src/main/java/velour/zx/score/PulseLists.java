package velour.zx.score;

import java.util.Arrays;
import velour.song.SampleBits;
import velour.zx.player.EventTimes;
import velour.zx.player.Units;

/**
 * Recordings and short shift registers as lists of pulses, one list for each speed and level. An entry is the units
 * since the last pulse began and a width. Pulses that come faster than the engine can make them are joined into one of
 * their total width. It allocates nothing while it has room.
 */
public final class PulseLists {
    /** The entries that a word can number. They would fill the memory twice. */
    public static final int MOST_ENTRIES = 0xFFFF;

    /** More entries than fit in memory. A list is cut short here, and its program is then refused. */
    private static final int LONGEST_LIST = 0x4000;

    /** The time between pulses, over the least that the engine needs. */
    private static final double SLACK = 1.05;

    /** In T-states. A recording whose edges are closer than this on average is heard as a density, not as edges. */
    private static final double CELL = 400;

    /** In T-states: over how long such a recording's mean density is taken. */
    private static final double MEAN_TIME = 35_000;

    /** In T-states. The power that is heard of a thinner pulse goes with the square of its width. */
    private static final double THIN = 350;

    /** One list. */
    static final class PulseList {
        SampleBits bits = SampleBits.EMPTY;
        double step;
        double level;
        boolean loops;

        /** Its first entry, and the one that follows its last. */
        int first;

        int again;

        /** The T-states of a loop that its entries take up; the period must make up the rest. */
        double listed;

        int lastWidth;
        double work;
    }

    private final EventTimes times;
    private final int thinning;
    private PulseList[] lists = new PulseList[0];
    private int count;
    private int[] entries = new int[0];
    private int size;

    /** In units: the start of the last pulse written, and its hops. */
    private long cursor;

    /**
     * Starts with room for so many lists and entries.
     *
     * @param thinning how many times further apart than they need be their pulses are, to save memory
     */
    public PulseLists(EventTimes times, int thinning, int listRoom, int entryRoom) {
        this.thinning = thinning;
        this.times = times;
        growLists(listRoom);
        entries = new int[entryRoom];
    }

    public int thinning() {
        return thinning;
    }

    /** Returns the number of entries. */
    public int size() {
        return size;
    }

    /** Returns the number of lists. */
    public int count() {
        return count;
    }

    /** Returns a byte of an entry: its gap, its width, or its width's hops plus 1. */
    public int get(int entry, int index) {
        int width = entries[entry] >> 8;
        return index == 0 ? entries[entry] & 255 : index == 1 ? PulseWidth.code(width) : PulseWidth.hops(width) + 1;
    }

    /** Forgets every list. */
    public void clear() {
        count = 0;
        size = 0;
    }

    boolean hasPins() {
        return Arrays.stream(entries, 0, size).anyMatch(entry -> PulseWidth.isPin(entry >> 8));
    }

    boolean hasLongPulses() {
        return Arrays.stream(entries, 0, size).anyMatch(entry -> PulseWidth.hops(entry >> 8) > 0);
    }

    /** Returns the fewest T-states that a looping list may last. */
    double shortestLoop() {
        return 2 * (times.list() + times.rise() + times.loop());
    }

    /** Returns the list of some bits that last so many T-states each. */
    @SuppressWarnings("ReferenceEquality") // comparing recordings bit by bit would be too slow for live playing
    PulseList find(SampleBits bits, double step, double level, boolean loops) {
        for (int i = count - 1; i >= 0; i--) {
            PulseList list = lists[i];
            if (list.bits == bits && list.step == step && list.level == level && list.loops == loops) {
                return list;
            }
        }
        if (size + LONGEST_LIST + 1 > MOST_ENTRIES) {
            return lists[0]; // they are far too big for the memory already
        }
        if (count == lists.length) {
            growLists(2 * count + 1);
        }
        PulseList list = lists[count++];
        list.bits = bits;
        list.step = step;
        list.level = level;
        list.loops = loops;
        write(list);
        return list;
    }

    private void growLists(int room) {
        int old = lists.length;
        lists = Arrays.copyOf(lists, room);
        for (int i = old; i < room; i++) {
            lists[i] = new PulseList();
        }
    }

    private void write(PulseList list) {
        list.first = size;
        list.work = 0;
        list.lastWidth = Units.SILENT;
        cursor = -1;
        boolean dense = isDense(list);
        if (!dense && (list.bits.length() == 0 || !list.bits.get(0))) {
            put(list, 1, Units.SILENT); // the first entry is at time 0, since a loop comes back to it
        }
        if (dense) {
            writeCycles(list);
        } else {
            writePulses(list);
        }
        int opening = entries[list.first] >> 8;
        if (list.loops) {
            skipTo(list, (long) (list.bits.length() * list.step / Units.UNIT));
        }
        list.listed = (double) cursor * Units.UNIT;
        list.again = list.loops ? list.first + 1 : size;
        add(0, list.loops ? opening : Units.SILENT);
    }

    private static boolean isDense(PulseList list) {
        int edges = 0;
        for (int i = 1; i < list.bits.length(); i++) {
            edges += list.bits.get(i) == list.bits.get(i - 1) ? 0 : 1;
        }
        return list.bits.length() * list.step > MEAN_TIME && edges * CELL > list.bits.length() * list.step;
    }

    private void writePulses(PulseList list) {
        double start = -1;
        double width = 0;
        for (int i = 0; i < list.bits.length(); i++) {
            double time = i * list.step;
            if (start >= 0 && time >= start + width / list.level + rest(width)) {
                width = pulse(list, start, width) ? 0 : width;
                start = -1;
            }
            if (list.bits.get(i)) {
                start = start < 0 ? time : start;
                width += list.step * list.level;
            }
        }
        if (start >= 0) {
            pulse(list, start, width);
        }
    }

    /**
     * Writes one pulse for each cycle of a recording's density, with that cycle's energy. Pulses that followed the
     * density itself would whistle at their own rate.
     */
    private void writeCycles(PulseList list) {
        int cell = (int) Math.ceil(CELL / list.step);
        double mean = density(list.bits, 0, (int) (MEAN_TIME / list.step));
        double start = 0;
        double energy = 0;
        double before = 0;
        for (int at = 0; at < list.bits.length(); at += cell) {
            double swing = (density(list.bits, at, cell) - mean) * list.level;
            double width = Math.max(energy, Math.sqrt(energy * THIN));
            if (swing > 0 && before <= 0 && at * list.step >= start + width + rest(width)) {
                energy = pulse(list, start, width) ? 0 : energy;
                start = at * list.step;
            }
            energy += swing * swing * cell * list.step;
            mean += swing / list.level * Math.min(1, cell * list.step / MEAN_TIME);
            before = swing;
        }
        pulse(list, start, Math.min(energy, list.bits.length() * list.step - start));
    }

    private static double density(SampleBits bits, int from, int count) {
        int end = Math.min(bits.length(), from + Math.max(1, count));
        int ones = 0;
        for (int i = from; i < end; i++) {
            ones += bits.get(i) ? 1 : 0;
        }
        return (double) ones / (end - from);
    }

    /** Returns the T-states after a pulse's end before the next can start. */
    private double rest(double tStates) {
        return SLACK
                * thinning
                * (times.list() + times.loop() + (tStates < times.rise() + times.loop() ? times.pin() : 0));
    }

    /** Writes a pulse of some T-states, and tells whether it did: one that is far too thin is left for the next. */
    private boolean pulse(PulseList list, double start, double tStates) {
        boolean opens = size == list.first;
        if (2 * tStates < Units.THINNEST_PIN && !opens) {
            return false;
        }
        int width = Math.min(PulseWidth.nearest(tStates, times), Units.SILENT + 126 * Units.HOP);
        long at = Math.round(start / Units.UNIT);
        skipTo(list, at);
        put(list, (int) Math.max(1, at - cursor), width);
        return true;
    }

    /** Writes entries with no pulse until a time in units is within one gap. */
    private void skipTo(PulseList list, long until) {
        while (until - cursor >= Units.HOP && size - list.first < LONGEST_LIST) {
            put(list, Units.HOP - 1, Units.SILENT);
        }
    }

    private void put(PulseList list, int gap, int width) {
        if (size - list.first < LONGEST_LIST) {
            add(gap, width);
            cursor += gap + (long) PulseWidth.hops(width) * Units.HOP;
            list.lastWidth = width;
            list.work += times.list() + (width == Units.SILENT ? 0 : PulseWidth.work(width, times));
        }
    }

    private void add(int gap, int width) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, 2 * size + 64);
        }
        entries[size++] = width << 8 | gap;
    }
}
