package velour.io.importer.midi;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import velour.io.importer.midi.MidiFile.Message;

/** One of the 16 MIDI channels: obeys its messages as a synthesizer would, and writes down the notes. */
final class MidiChannel {
    private static final int BEND_RANGE = 0;
    private static final int NO_PARAMETER = 0x3FFF;

    private final MidiFile file;
    private final List<MidiNote> notes;
    private final Map<Integer, MidiPart> parts = new HashMap<>();
    /** By key, oldest first. */
    private final Map<Integer, Deque<MidiNote>> down = new HashMap<>();

    private final Map<Integer, MidiNote> pedalled = new HashMap<>();
    private final ControllerHistory gain = new ControllerHistory(100 / 127.0);
    private final ControllerHistory bend = new ControllerHistory(0);
    private int volume = 100;
    private int expression = 127;
    private int program;
    private int bank;
    private int parameter = NO_PARAMETER;
    private double bendRange = 2;
    private boolean pedal;

    private MidiChannel(MidiFile file, List<MidiNote> notes) {
        this.file = file;
        this.notes = notes;
    }

    /** Returns a file's notes in the order in which they start. */
    static List<MidiNote> play(MidiFile file) {
        List<MidiNote> notes = new ArrayList<>();
        List<MidiChannel> keyboards =
                Stream.generate(() -> new MidiChannel(file, notes)).limit(16).toList();
        for (Message message : file.messages()) {
            keyboards.get(message.channel()).obey(message, file.tempos().seconds(message.beat()));
        }
        for (MidiChannel keyboard : keyboards) {
            keyboard.silence(file.tempos().seconds(file.beats()));
        }
        return notes;
    }

    private void obey(Message message, double now) {
        switch (message.command()) {
            case 0x80, 0x90 -> {
                if (message.command() == 0x90 && message.second() > 0) {
                    press(message, now);
                } else {
                    lift(message.first(), now);
                }
            }
            case 0xB0 -> control(message.first(), message.second(), now);
            case 0xC0 -> program = message.first();
            case 0xE0 -> bend.set(now, (((message.second() << 7) | message.first()) - 8192) / 8192.0 * bendRange);
            default -> file.losses().add("Ignored %s.", "aftertouch message");
        }
    }

    private void press(Message message, double now) {
        boolean drums = file.kits().playsDrums(message.channel(), bank);
        MidiPart part = parts.computeIfAbsent(
                (message.track() * 32) + (message.channel() * 2) + (drums ? 1 : 0),
                number -> new MidiPart(number, file.trackNames().getOrDefault(message.track(), ""), drums, gain, bend));
        MidiNote ringing = pedalled.remove(message.first());
        if (ringing != null) {
            ringing.end = now;
        }
        MidiNote note = new MidiNote(part, program, message.first(), message.second(), message.beat(), now);
        down.computeIfAbsent(note.key, key -> new ArrayDeque<>()).add(note);
        notes.add(note);
    }

    private void lift(int key, double now) {
        Deque<MidiNote> held = down.get(key);
        MidiNote note = held == null ? null : held.poll();
        if (note != null) {
            note.release = now;
            note.end = now;
            if (pedal) {
                pedalled.putIfAbsent(key, note);
            }
        }
    }

    private void control(int controller, int value, double now) {
        switch (controller) {
            case 0 -> bank = value;
            case 6 -> bendRange = parameter == BEND_RANGE ? value : bendRange;
            case 38 -> bendRange = parameter == BEND_RANGE ? Math.floor(bendRange) + (value / 100.0) : bendRange;
            case 7 -> setGain(value, expression, now);
            case 11 -> setGain(volume, value, now);
            case 64 -> setPedal(value >= 64, now);
            case 98, 99 -> parameter = NO_PARAMETER;
            case 100 -> parameter = (parameter & ~127) | value;
            case 101 -> parameter = (parameter & 127) | (value << 7);
            case 120 -> silence(now);
            case 121 -> {
                setGain(volume, 127, now);
                setPedal(false, now);
                bend.set(now, 0);
            }
            case 123, 124, 125, 126, 127 -> liftAll(now);
            case 32 -> {} // the low byte of the bank
            case 1 -> file.losses().add("Ignored %s of the modulation wheel.", "move");
            case 10 -> file.losses().add("Ignored %s: one bit is mono.", "pan setting");
            default -> file.losses().add("Ignored %s, such as reverb and chorus.", "other controller setting");
        }
    }

    private void setGain(int newVolume, int newExpression, double now) {
        volume = newVolume;
        expression = newExpression;
        gain.set(now, volume / 127.0 * (expression / 127.0));
    }

    private void setPedal(boolean pressed, double now) {
        pedal = pressed;
        if (!pedal) {
            damp(now);
        }
    }

    private void damp(double now) {
        pedalled.values().forEach(note -> note.end = now);
        pedalled.clear();
    }

    private void liftAll(double now) {
        down.forEach((key, held) -> {
            while (!held.isEmpty()) {
                lift(key, now);
            }
        });
        down.clear();
    }

    private void silence(double now) {
        liftAll(now);
        damp(now);
    }
}
