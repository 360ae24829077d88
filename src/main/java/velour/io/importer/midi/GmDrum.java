package velour.io.importer.midi;

import velour.io.importer.common.TimedMacros;
import velour.song.Cell;
import velour.song.Instrument;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.Patch;
import velour.song.VoiceParameters;
import velour.song.VoiceType;

/** The kit that plays General MIDI percussion, in order of importance. It needs only two voices: pulse and covn. */
enum GmDrum implements GmSound {
    SNARE("Snare", 0.13, 0, 70),
    KICK("Kick", 0.07, -24, 0),
    TOM("Tom", 0.12, -8, 0),
    CRASH("Crash", 0.6, 0, 30),
    BLOCK("Block", 0.04, -1, 0),
    BELL("Bell", 0.15, 0, 0),
    OPEN_HAT("Open hat", 0.18, 0, 14),
    RIDE("Ride", 0.25, 0, 10),
    HAT("Hat", 0.04, 0, 14);

    private final String title;
    private final double seconds;
    /** The semitones that a pitched drum falls. */
    private final int fall;
    /** The pulse width in µs of a noise drum; 0 for a pitched one. */
    private final int micros;

    GmDrum(String title, double seconds, int fall, int micros) {
        this.title = title;
        this.seconds = seconds;
        this.fall = fall;
        this.micros = micros;
    }

    static GmDrum of(int key) {
        return switch (key) {
            case 35, 36 -> KICK;
            case 38, 39, 40 -> SNARE;
            case 41, 43, 45, 47, 48, 50, 60, 61, 62, 63, 64, 65, 66, 78, 79, 86, 87 -> TOM;
            case 49, 52, 55, 57 -> CRASH;
            case 27, 28, 31, 32, 33, 37, 75, 76, 77, 85 -> BLOCK;
            case 34, 53, 56, 67, 68, 71, 72, 80, 81, 83, 84 -> BELL;
            case 29, 30, 46, 58, 74 -> OPEN_HAT;
            case 51, 59 -> RIDE;
            default -> HAT;
        };
    }

    /** Returns the note that tunes a key's drum. */
    static int note(int key) {
        int midi = switch (key) {
            case 35, 36 -> key + 17;
            case 41, 43, 45, 47, 48, 50 -> key + 10;
            case 60, 62, 65, 78 -> 69;
            case 61, 63, 66, 79 -> 64;
            case 64, 86, 87 -> 57;
            case 56, 68, 77 -> 76;
            case 37, 67, 76 -> 81;
            default ->
                switch (of(key)) {
                    case SNARE -> 88;
                    case BLOCK, BELL -> 93;
                    case CRASH -> 100;
                    default -> 110;
                };
        };
        return midi - 12;
    }

    /** Returns a number that is higher for a drum that the beat can less do without. */
    int importance() {
        return HAT.compareTo(this);
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public Instrument instrument(double width, double tickRate) {
        double room = Math.sqrt(width); // drums are brief, so they give up less than the tones do
        Patch voice = micros == 0
                ? Patch.of(VoiceType.PULSE)
                        .with(VoiceParameters.DUTY, TimedMacros.tidy((this == KICK ? 0.5 : 0.2) * room))
                : Patch.of(VoiceType.COVN).with(VoiceParameters.PULSE_WIDTH, Math.rint(1.5 * micros * room));
        return Instrument.of(title, voice)
                .withMacro(MacroType.VOLUME, TimedMacros.ramp(Cell.MAX_VOLUME, 0, seconds, tickRate))
                .withMacro(MacroType.ARPEGGIO, fall == 0 ? Macro.NONE : TimedMacros.ramp(0, fall, seconds, tickRate));
    }
}
