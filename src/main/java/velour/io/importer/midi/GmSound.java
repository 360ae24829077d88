package velour.io.importer.midi;

import velour.song.Instrument;

/** What a MIDI note is played with: a drum or a program. */
sealed interface GmSound permits GmDrum, GmProgram {
    static GmSound of(MidiNote note) {
        return note.part.drums() ? GmDrum.of(note.key) : new GmProgram(note.program);
    }

    String title();

    /** Returns its instrument, with pulses from 0 to 1 of their full width. */
    Instrument instrument(double width, double tickRate);
}
