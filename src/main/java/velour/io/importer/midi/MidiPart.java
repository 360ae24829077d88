package velour.io.importer.midi;

import velour.io.importer.allocation.SourcePart;

/**
 * One player: a MIDI channel of one track.
 *
 * @param number orders the parts as the file does
 * @param name its track's name, or empty
 * @param drums whether its keys are General MIDI percussion
 * @param gain volume times expression, 0 to 1
 * @param bend in semitones
 */
record MidiPart(int number, String name, boolean drums, ControllerHistory gain, ControllerHistory bend) {
    SourcePart source() {
        return new SourcePart(number, drums);
    }
}
