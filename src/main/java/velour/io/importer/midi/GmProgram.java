package velour.io.importer.midi;

import java.util.List;
import velour.io.importer.common.TimedMacros;
import velour.song.Instrument;
import velour.song.MacroType;
import velour.song.Patch;
import velour.song.VoiceParameters;
import velour.song.VoiceType;

/**
 * A General MIDI program, played by a pulse with the width and envelope of its family.
 *
 * @param number 0 to 127
 */
record GmProgram(int number) implements GmSound {
    /** Eight programs: a duty, and a volume that goes from one level to another in so many seconds. */
    private record Family(double duty, int from, int to, double seconds, String names) {}

    private static final List<Family> FAMILIES = List.of(
            new Family(
                    0.3,
                    15,
                    6,
                    0.4,
                    "Piano,Bright piano,Electric grand,Honky-tonk,Electric piano,FM piano,Harpsichord,Clavinet"),
            new Family(
                    0.4,
                    15,
                    3,
                    0.35,
                    "Celesta,Glockenspiel,Music box,Vibraphone,Marimba,Xylophone,Tubular bells,Dulcimer"),
            new Family(
                    0.25,
                    15,
                    12,
                    0.06,
                    "Drawbar organ,Percussive organ,Rock organ,Church organ,Reed organ,Accordion,Harmonica,Bandoneon"),
            new Family(
                    0.25,
                    15,
                    8,
                    0.2,
                    "Nylon guitar,Steel guitar,Jazz guitar,Clean guitar,Muted guitar,Overdriven guitar,Distortion guitar,Harmonics"),
            new Family(
                    0.4,
                    15,
                    10,
                    0.15,
                    "Acoustic bass,Finger bass,Pick bass,Fretless bass,Slap bass,Pop bass,Synth bass,FM bass"),
            new Family(0.22, 9, 15, 0.06, "Violin,Viola,Cello,Contrabass,Tremolo strings,Pizzicato,Harp,Timpani"),
            new Family(
                    0.18,
                    7,
                    15,
                    0.1,
                    "Strings,Slow strings,Synth strings,Soft synth strings,Choir,Voice,Synth voice,Orchestra hit"),
            new Family(
                    0.28,
                    15,
                    12,
                    0.1,
                    "Trumpet,Trombone,Tuba,Muted trumpet,French horn,Brass section,Synth brass,Soft synth brass"),
            new Family(
                    0.28,
                    11,
                    15,
                    0.04,
                    "Soprano sax,Alto sax,Tenor sax,Baritone sax,Oboe,English horn,Bassoon,Clarinet"),
            new Family(0.45, 9, 15, 0.06, "Piccolo,Flute,Recorder,Pan flute,Bottle,Shakuhachi,Whistle,Ocarina"),
            new Family(
                    0.4, 15, 12, 0.08, "Square lead,Saw lead,Calliope,Chiff,Charang,Voice lead,Fifths,Bass and lead"),
            new Family(
                    0.16,
                    6,
                    15,
                    0.18,
                    "New age pad,Warm pad,Polysynth,Choir pad,Bowed pad,Metallic pad,Halo pad,Sweep pad"),
            new Family(0.2, 15, 8, 0.3, "Rain,Soundtrack,Crystal,Atmosphere,Brightness,Goblins,Echoes,Sci-fi"),
            new Family(0.22, 15, 8, 0.2, "Sitar,Banjo,Shamisen,Koto,Kalimba,Bagpipe,Fiddle,Shanai"),
            new Family(
                    0.35,
                    15,
                    2,
                    0.2,
                    "Tinkle bell,Agogo,Steel drums,Woodblock,Taiko,Melodic tom,Synth drum,Reverse cymbal"),
            new Family(0.1, 15, 2, 0.2, "Fret noise,Breath,Seashore,Bird,Telephone,Helicopter,Applause,Gunshot"));

    @Override
    public String title() {
        return FAMILIES.get(number / 8).names().split(",", -1)[number % 8];
    }

    @Override
    public Instrument instrument(double width, double tickRate) {
        boolean plucked = number >= 45 && number <= 47; // filed with the bowed strings, but they ring as bells do
        Family family = FAMILIES.get(plucked ? 1 : number / 8);
        Patch voice = Patch.of(VoiceType.PULSE).with(VoiceParameters.DUTY, TimedMacros.tidy(family.duty() * width));
        return Instrument.of(title(), voice)
                .withMacro(MacroType.VOLUME, TimedMacros.ramp(family.from(), family.to(), family.seconds(), tickRate));
    }
}
