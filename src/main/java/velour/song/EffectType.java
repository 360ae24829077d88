package velour.song;

import java.util.Optional;

/** Every effect, with its number and its help. The numbers are Furnace's, so that habits carry over. */
public enum EffectType {
    ARPEGGIO(0x00, "xy", "Arpeggio", "cycles through the note, x semitones up and y semitones up, one a tick"),
    SLIDE_UP(0x01, "xx", "Slide up", "xx/32 semitone a tick; on velvet noise, a density sweep"),
    SLIDE_DOWN(0x02, "xx", "Slide down", "xx/32 semitone a tick; on velvet noise, a density sweep"),
    GLIDE(0x03, "xx", "Glide", "slides to each new note at xx/32 semitone a tick, without restarting it"),
    VIBRATO(0x04, "xy", "Vibrato", "x/64 of a cycle a tick, y/15 semitone each way"),
    TREMOLO(0x07, "xy", "Tremolo", "x/64 of a cycle a tick, dipping the level by y/15"),
    VOLUME_SLIDE(0x0A, "xy", "Volume slide", "x up, y down, in quarter steps a tick"),
    JUMP(0x0B, "xx", "Jump", "goes to order position xx after this row; a backward jump is the song's loop"),
    RETRIGGER(0x0C, "xx", "Retrigger", "restarts the note every xx ticks in this row"),
    BREAK(0x0D, "xx", "Break", "goes to row xx of the next position after this row"),
    SPEED(0x0F, "xx", "Speed", "xx ticks a row"),
    TIMBRE(0x12, "xx", "Timbre", "sets the voice's timbre parameter, 00 to FF over its range"),
    FINE_PITCH(0xE5, "xx", "Fine pitch", "80 is in tune, 00 a semitone down, FF almost a semitone up"),
    LEGATO(0xEA, "xx", "Legato", "01 makes new notes change the pitch without restarting; 00 ends it"),
    CUT(0xEC, "xx", "Cut", "cuts the note after xx ticks"),
    DELAY(0xED, "xx", "Delay", "plays this cell xx ticks late"),
    TEMPO(0xF0, "xx", "Tempo", "a tick rate of 0.4 times xx, which is xx BPM at speed 6 and 4 rows a beat"),
    END(0xFF, "xx", "End", "ends the song after this row");

    private final int code;
    private final String argument;
    private final String title;
    private final String help;

    EffectType(int code, String argument, String title, String help) {
        this.code = code;
        this.argument = argument;
        this.title = title;
        this.help = help;
    }

    /** Finds the effect with a number. */
    public static Optional<EffectType> of(int code) {
        for (EffectType type : values()) {
            if (type.code == code) {
                return Optional.of(type);
            }
        }
        return Optional.empty();
    }

    /** Returns the number that the first two hex digits give. */
    public int code() {
        return code;
    }

    /** Returns the form that help shows, such as {@code 04xy}. */
    public String form() {
        return TextFormat.hex(code) + argument;
    }

    /** Returns a name of a word or two. */
    public String title() {
        return title;
    }

    /** Returns what the effect does with its value. */
    public String help() {
        return help;
    }
}
