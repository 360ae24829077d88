package velour.io.importer.midi;

/** What moves a MIDI channel's pitch, apart from the wheel: its registered parameters (RPNs) and its sysex tunings. */
final class ChannelTuning {
    private static final int BEND_RANGE = 0;
    private static final int FINE_TUNING = 1;
    private static final int COARSE_TUNING = 2;
    private static final int NO_PARAMETER = 0x3FFF;
    private static final int CENTRE = 0x2000;

    /** The 14-bit value of each of those parameters. */
    private final int[] values = {2 << 7, CENTRE, CENTRE};
    /** Cents for each note of the scale, from C. */
    private final int[] scale = new int[12];

    private int selected = NO_PARAMETER;
    private int keyShift;

    /** Takes a controller that selects a parameter or enters data; returns false if the data changes nothing here. */
    boolean control(int controller, int value) {
        switch (controller) {
            case 98, 99 -> unselect();
            case 100 -> selected = (selected & ~127) | value;
            case 101 -> selected = (selected & 127) | (value << 7);
            default -> {
                return enter(controller, value);
            }
        }
        return true;
    }

    private boolean enter(int controller, int value) {
        if (selected >= values.length) {
            return false;
        }
        int old = values[selected];
        int step = selected == COARSE_TUNING ? 1 << 7 : 1;
        values[selected] = switch (controller) {
            case 6 -> value << 7;
            case 38 -> (old & ~127) | value;
            case 96 -> Math.min(NO_PARAMETER, old + step);
            default -> Math.max(0, old - step);
        };
        return true;
    }

    void unselect() {
        selected = NO_PARAMETER;
    }

    void setKeyShift(int semitones) {
        keyShift = semitones;
    }

    /** Takes up to twelve bytes of a sysex, in which 64 is in tune. */
    void setScale(int[] bytes, int from) {
        for (int note = 0; note < scale.length && from + note < bytes.length; note++) {
            scale[note] = bytes[from + note] - 64;
        }
    }

    /** Returns the semitones of a full bend. */
    double bendRange() {
        return (values[BEND_RANGE] >> 7) + (values[BEND_RANGE] & 127) / 100.0;
    }

    /** Returns the semitones by which a key sounds above its own pitch. */
    double offset(int key) {
        return keyShift
                + ((values[COARSE_TUNING] - CENTRE) >> 7)
                + (double) (values[FINE_TUNING] - CENTRE) / CENTRE
                + scale[key % 12] / 100.0;
    }
}
