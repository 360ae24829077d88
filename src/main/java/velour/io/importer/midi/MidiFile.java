package velour.io.importer.midi;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import velour.io.importer.common.ImportLosses;
import velour.song.Credits;

/**
 * A Standard MIDI File with its tracks merged. Times are in beats, which are quarter notes.
 *
 * @param type 0, 1 or 2
 * @param messages in playing order
 * @param tempos the tempo at each beat
 * @param meters the beats in a bar, from each beat at which that changes
 * @param beats where the music ends
 * @param loop the part that repeats, if the file marks one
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
        Optional<MidiLoop> loop,
        Map<Integer, String> trackNames,
        Credits credits,
        ImportLosses losses) {

    record MidiLoop(double from, double to) {}

    /** What is sent to a port. Each port has a synthesizer of 16 channels. */
    sealed interface Message {
        double beat();

        int port();
    }

    /** A system exclusive message, with the first bytes after its length in lower-case hex. */
    record Sysex(double beat, int port, String hex) implements Message {}

    /** A status byte and up to two data bytes. */
    record ChannelMessage(double beat, int port, int track, int status, int first, int second) implements Message {
        int command() {
            return status & 0xF0;
        }

        int channel() {
            return status & 0x0F;
        }

        boolean isNoteOn() {
            return command() == 0x90 && second > 0;
        }

        boolean isNoteOff() {
            return command() == 0x80 || (command() == 0x90 && second == 0);
        }

        boolean isController(int number) {
            return command() == 0xB0 && first == number;
        }
    }
}
