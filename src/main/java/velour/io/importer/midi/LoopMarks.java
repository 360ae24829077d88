package velour.io.importer.midi;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import velour.io.importer.midi.MidiFile.ChannelMessage;
import velour.io.importer.midi.MidiFile.Message;
import velour.io.importer.midi.MidiFile.MidiLoop;

/** Finds the loop that game music marks with texts or with controllers. */
final class LoopMarks {
    private static final int RPG_MAKER_START = 111;
    /** EMIDI files use this controller, and give 111 another meaning. */
    private static final int EMIDI_TRACK = 110;

    private static final int XMI_START = 116;
    private static final int XMI_END = 117;

    private OptionalDouble start = OptionalDouble.empty();
    private OptionalDouble end = OptionalDouble.empty();

    /** Takes a marker's text; returns false if it says nothing of a loop. */
    boolean take(String text, double beat) {
        String word = text.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
        if (word.equals("loopstart") && start.isEmpty()) {
            start = OptionalDouble.of(beat);
        } else if (word.equals("loopend")) {
            end = OptionalDouble.of(beat);
        }
        return word.equals("loopstart") || word.equals("loopend");
    }

    /** Returns the loop, if one is marked. An end alone loops from the start, and a start alone to the end. */
    Optional<MidiLoop> loop(List<Message> messages, double lastBeat) {
        OptionalDouble from =
                start.isPresent() ? start : beatsOf(XMI_START, messages).min();
        if (from.isEmpty() && beatsOf(EMIDI_TRACK, messages).findAny().isEmpty()) {
            from = beatsOf(RPG_MAKER_START, messages).max();
        }
        OptionalDouble to = end.isPresent() || from.isEmpty()
                ? end
                : beatsOf(XMI_END, messages).max();
        if (from.isEmpty() && to.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new MidiLoop(from.orElse(0), Math.min(lastBeat, to.orElse(lastBeat))))
                .filter(loop -> loop.from() < loop.to());
    }

    private static DoubleStream beatsOf(int controller, List<Message> messages) {
        return messages.stream()
                .filter(message -> message instanceof ChannelMessage it && it.isController(controller))
                .mapToDouble(Message::beat);
    }
}
