package velour.io.importer.midi;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import velour.io.importer.common.Losses;
import velour.song.Credits;

/**
 * A Standard MIDI File with its tracks merged. Times are in beats, which are quarter notes.
 *
 * @param type 0, 1 or 2
 * @param messages the channel messages, in playing order
 * @param tempos the tempo at each beat
 * @param meters the beats in a bar, from each beat at which that changes
 * @param beats where the last track ends
 * @param kits where it plays drums
 * @param trackNames by track number
 * @param credits what its texts say
 * @param losses what the reader passed over; later steps add theirs
 */
record MidiFile(
        int type,
        List<Message> messages,
        TempoMap tempos,
        NavigableMap<Double, Double> meters,
        double beats,
        Kits kits,
        Map<Integer, String> trackNames,
        Credits credits,
        Losses losses) {

    /** A channel message: a status byte and up to two data bytes. */
    record Message(double beat, int track, int status, int first, int second) {
        int command() {
            return status & 0xF0;
        }

        int channel() {
            return status & 0x0F;
        }
    }
}
