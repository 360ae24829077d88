package velour.song;

/** What a macro can drive, and the range of its values. */
public enum MacroType {
    VOLUME(0, 15, "Scales the cell's volume"),
    ARPEGGIO(-120, 120, "Semitones above the note"),
    PITCH(-12_000, 12_000, "Cents above the note"),
    TIMBRE(0, 255, "Sweeps the range of the voice's timbre parameter");

    private final int min;
    private final int max;
    private final String help;

    MacroType(int min, int max, String help) {
        this.min = min;
        this.max = max;
        this.help = help;
    }

    public int min() {
        return min;
    }

    public int max() {
        return max;
    }

    public String help() {
        return help;
    }
}
