package velour.io.importer.midi;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import velour.io.importer.common.ImportLosses;
import velour.io.importer.midi.MidiFile.ChannelMessage;
import velour.io.importer.midi.MidiFile.Message;

/** Mends flaws that show only in a whole file's messages. */
final class MidiRepairs {
    /** In seconds: a longer wait after the last note leads to a stray event, and is no part of the music. */
    private static final double LONGEST_REST = 60;
    /** The same while a key is down, for a drone. */
    private static final double LONGEST_DRONE = 600;
    /** How long a note that is never ended is given, in beats. */
    private static final double LAST_NOTE = 4;

    private static final int FIRST_BASE_CHANNEL = 10;

    private record MidiKey(int port, int channel, int key) {}

    private record MidiOnset(double beat, int pitchClass) {}

    private MidiRepairs() {}

    /**
     * Files for Windows 3 hold the music twice: on channels 1 to 10, and for simple synthesizers on 11 to 16. Later files
     * kept the mark but not the rule, so the second arrangement goes only if most of it doubles the first.
     */
    static void dropSecondArrangement(List<Message> messages, ImportLosses losses) {
        Set<MidiOnset> first = new HashSet<>();
        List<MidiOnset> second = new ArrayList<>();
        for (Message message : messages) {
            if (message instanceof ChannelMessage note && note.isNoteOn()) {
                (note.channel() < FIRST_BASE_CHANNEL ? first : second)
                        .add(new MidiOnset(note.beat(), note.first() % 12));
            }
        }
        if (4 * second.stream().filter(first::contains).count() > 3L * second.size()) {
            messages.removeIf(message -> message instanceof ChannelMessage it && it.channel() >= FIRST_BASE_CHANNEL);
            losses.add(
                    "Left out a second arrangement for Windows 3, of %s on channels 11 to 16.", "note", second.size());
        }
    }

    /** Returns the beat at which the music ends: that of the last event that is not a stray one. */
    static double end(List<Message> messages, List<Double> trackEnds, TempoMap tempos, ImportLosses losses) {
        Set<MidiKey> down = new HashSet<>();
        double lastNote = 0;
        for (Message message : messages) {
            if (message instanceof ChannelMessage it && (it.isNoteOn() || it.isNoteOff())) {
                MidiKey key = new MidiKey(it.port(), it.channel(), it.first());
                boolean changes = it.isNoteOn() ? down.add(key) : down.remove(key);
                lastNote = changes || it.isNoteOn() ? it.beat() : lastNote;
            }
        }
        down.removeIf(key -> key.channel() == MidiPort.DRUM_CHANNEL); // drums are often never let go
        double[] beats = DoubleStream.concat(
                        messages.stream().mapToDouble(Message::beat),
                        trackEnds.stream().mapToDouble(beat -> beat))
                .sorted()
                .toArray();
        double end = lastNote;
        for (double beat : beats) {
            double wait = tempos.seconds(beat) - tempos.seconds(end);
            if (wait > (down.isEmpty() ? LONGEST_REST : LONGEST_DRONE)) {
                losses.add(
                        "Ended the song with its music, and ignored what comes %s later.",
                        "minute", (int) Math.round(wait / 60));
                return down.isEmpty() ? end : Math.max(end, lastNote + LAST_NOTE);
            }
            end = Math.max(end, beat);
        }
        return end;
    }
}
