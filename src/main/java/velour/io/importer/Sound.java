package velour.io.importer;

import velour.song.Instrument;

/** What a MIDI note is played with: a drum or a program. */
sealed interface Sound permits Drum, Program {
    static Sound of(PlayedNote note) {
        return note.part.drums() ? Drum.of(note.key) : new Program(note.program);
    }

    String title();

    /** Returns its instrument, with pulses from 0 to 1 of their full width. */
    Instrument instrument(double width, double tickRate);
}
