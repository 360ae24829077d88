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

    /** In T-states: the floor of a recording's density is sought in cells of so long, over three blocks of so long. */
    private static final double CELL = 400;

    private static final double BLOCK = 28_000;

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
        int pulses;
        double work;
    }

    private final EventTimes times;
    private PulseList[] lists = new PulseList[0];
    private int count;
    private int[] entries = new int[0];
    private int size;

    /** In units: the start of the last pulse written, and its hops. */
    private long cursor;

    /** Starts with room for so many lists and entries. */
    public PulseLists(EventTimes times, int listRoom, int entryRoom) {
        this.times = times;
        growLists(listRoom);
        entries = new int[entryRoom];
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
        list.pulses = 0;
        list.work = 0;
        list.lastWidth = Units.SILENT;
        cursor = -1;
        if (list.bits.length() == 0 || !list.bits.get(0)) {
            put(list, 1, Units.SILENT); // the first entry is at time 0, since a loop comes back to it
        }
        writePulses(list);
        int opening = entries[list.first] >> 8;
        if (list.loops) {
            skipTo(list, (long) (list.bits.length() * list.step / Units.UNIT));
        }
        list.listed = (double) cursor * Units.UNIT;
        list.again = list.loops ? list.first + 1 : size;
        add(0, list.loops ? opening : Units.SILENT);
    }

    private void writePulses(PulseList list) {
        int block = (int) Math.max(1, BLOCK / list.step);
        double start = -1;
        double area = 0;
        double floor = 0;
        for (int i = 0; i < list.bits.length(); i++) {
            floor = i % block == 0 ? floor(list, i - block, i + 2 * block) : floor;
            double time = i * list.step;
            if (start >= 0 && time >= start + area + rest(area * list.level)) {
                area = pulse(list, start, area);
                start = -1;
            }
            boolean high = list.bits.get(i);
            start = start < 0 && high ? time : start;
            area = Math.max(-list.step, area + list.step * ((high ? 1 : 0) - floor));
        }
        if (start >= 0) {
            pulse(list, start, area);
        }
    }

    /** Returns the least density of 1s in a range. A recording that idles at half density would whistle with it. */
    private static double floor(PulseList list, int from, int to) {
        int cell = (int) Math.max(8, CELL / list.step);
        if (list.bits.length() < to - from) {
            return 0;
        }
        int fewest = cell;
        for (int at = Math.max(0, from); at + cell <= Math.min(to, list.bits.length()); at += cell) {
            int ones = 0;
            for (int i = at; i < at + cell; i++) {
                ones += list.bits.get(i) ? 1 : 0;
            }
            fewest = Math.min(fewest, ones);
        }
        return 2 * fewest <= cell ? (double) fewest / cell : 0;
    }

    /** Returns the T-states after a pulse's end before the next can start. */
    private double rest(double tStates) {
        return SLACK * (times.list() + times.loop() + (tStates < times.rise() + times.loop() ? times.pin() : 0));
    }

    /** Writes a pulse for the 1s that fill some T-states, and returns those that are too few for one. */
    private double pulse(PulseList list, double start, double area) {
        boolean opens = size == list.first;
        if (2 * area * list.level < Units.THINNEST_PIN && !opens) {
            return area;
        }
        int width = Math.min(PulseWidth.nearest(area * list.level, times), Units.SILENT + 126 * Units.HOP);
        long at = Math.round(start / Units.UNIT);
        skipTo(list, at);
        put(list, (int) Math.max(1, at - cursor), width);
        list.pulses++;
        return 0;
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
