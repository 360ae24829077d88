package velour.zx.z80;

/** A machine's clock, and the delays that its video chip puts on the beeper's port while it draws. */
public enum Ula {
    ZX48(3_500_000, 69_888, 224, 192),
    ZX128(3_546_900, 70_908, 228, 192),
    /** Players of .ay files run at the 128K's speed, and draw nothing. */
    AY_PLAYER(3_546_900, 70_908, 228, 0);

    /** The most T-states by which one access to the port is delayed. */
    public static final int LONGEST_DELAY = 6;

    /** The T-states of each line in which the screen is read. */
    private static final int DRAWING = 128;

    /** The delays repeat after this many T-states. */
    public static final int FETCH = 8;

    private static final int FRAMES_MEASURED = 50;

    private final int clock;
    private final int frame;
    private final int line;
    private final int linesDrawn;

    Ula(int clock, int frame, int line, int linesDrawn) {
        this.clock = clock;
        this.frame = frame;
        this.line = line;
        this.linesDrawn = linesDrawn;
    }

    /** Returns the T-states a second. */
    public int clock() {
        return clock;
    }

    /** Returns the mean delay in T-states of an access that may come at any time. */
    public double meanDelay() {
        return LONGEST_DELAY * (LONGEST_DELAY + 1) / 2.0 / FETCH * DRAWING * linesDrawn / frame;
    }

    /** Returns the mean T-states, delays included, of a cycle of port accesses that has these gaps between them. */
    public double cycleTime(int... gaps) {
        long time = 0;
        int cycles = 0;
        for (; time < (long) FRAMES_MEASURED * frame; cycles++) {
            for (int gap : gaps) {
                time += gap;
                time += delayAt(time);
            }
        }
        return (double) time / cycles;
    }

    /** Returns the delay of an access that comes so many T-states after the ULA began to draw some frame. */
    int delayAt(long time) {
        int inFrame = (int) (time % frame);
        int column = inFrame % line;
        return inFrame / line < linesDrawn && column < DRAWING ? Math.max(0, LONGEST_DELAY - column % FETCH) : 0;
    }
}
