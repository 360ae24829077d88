package velour.zx;

/** A machine's clock, and the delays that its video chip puts on the beeper's port while it draws. */
enum Ula {
    ZX48(3_500_000, 69_888, 224, 192),
    ZX128(3_546_900, 70_908, 228, 192),
    /** Players of .ay files run at the 128K's speed, and draw nothing. */
    AY_PLAYER(3_546_900, 70_908, 228, 0);

    /** The T-states of each line in which the screen is read. */
    private static final int DRAWING = 128;

    private static final int FRAMES_MEASURED = 50;

    /** T-states a second. */
    final int clock;

    private final int frame;
    private final int line;
    private final int linesDrawn;

    Ula(int clock, int frame, int line, int linesDrawn) {
        this.clock = clock;
        this.frame = frame;
        this.line = line;
        this.linesDrawn = linesDrawn;
    }

    /** Returns the mean T-states, delays included, of a cycle of port accesses that has these gaps between them. */
    double cycleTime(int... gaps) {
        int time = 0;
        int cycles = 0;
        for (; time < FRAMES_MEASURED * frame; cycles++) {
            for (int gap : gaps) {
                time += gap;
                time += delayAt(time % frame);
            }
        }
        return (double) time / cycles;
    }

    private int delayAt(int time) {
        int column = time % line;
        return time / line < linesDrawn && column < DRAWING ? Math.max(0, 6 - column % 8) : 0;
    }
}
