package velour.io.importer.midi;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import velour.io.importer.midi.MidiFile.ChannelMessage;

/** One of a port's 16 channels: obeys its messages as a synthesizer would, and writes down the notes. */
final class MidiChannel {
    private static final int GM2_DRUM_BANK = 120;
    private static final int GM2_MELODY_BANK = 121;
    /** This bank and the next hold kits in XG, and ordinary instruments elsewhere. */
    private static final int XG_FIRST_DRUM_BANK = 126;

    private static final int NO_BANK = -1;
    private static final int USUAL_VOLUME = 100;

    private final MidiFile file;
    private final List<MidiNote> notes;
    private final Map<Integer, MidiPart> parts = new HashMap<>();
    /** By key, oldest first. */
    private final Map<Integer, Deque<MidiNote>> down = new HashMap<>();
    /** By key: notes that only a pedal holds. */
    private final Map<Integer, MidiNote> pedalled = new HashMap<>();
    /** The keys that were down when the sostenuto pedal was pressed. */
    private final Set<Integer> caught = new HashSet<>();

    private final ControllerHistory gain = new ControllerHistory(USUAL_VOLUME / 127.0);
    private final ControllerHistory bend = new ControllerHistory(0);
    private ChannelTuning tuning = new ChannelTuning();
    private double masterVolume = 1;
    private int volume = USUAL_VOLUME;
    private int expression = 127;
    /** The pitch wheel, from -1 to 1. */
    private double wheel;

    private int program;
    private int bank = NO_BANK;
    private boolean drums;
    private boolean mono;
    private boolean sustain;
    private boolean sostenuto;

    MidiChannel(MidiFile file, List<MidiNote> notes, boolean drums) {
        this.file = file;
        this.notes = notes;
        this.drums = drums;
    }

    /** Takes a message, given whether the port is in XG mode and how many semitones sharp it is. */
    void obey(ChannelMessage message, double now, boolean xg, double masterTuning) {
        if (message.isNoteOn()) {
            press(message, now, masterTuning);
        } else if (message.isNoteOff()) {
            lift(message.first(), now);
        } else if (message.isController(0)) {
            bank = message.second();
            drums |= isDrumBank(xg);
        } else if (message.command() == 0xB0) {
            control(message.first(), message.second(), now);
        } else if (message.command() == 0xC0) {
            program = message.first();
            // A bank takes hold at a program change. Outside GM2 and XG, files select bank 0 for their drums too.
            if (bank == GM2_MELODY_BANK || (xg && bank != NO_BANK)) {
                drums = isDrumBank(xg);
            }
        } else if (message.command() == 0xE0) {
            setWheel((((message.second() << 7) | message.first()) - 8192) / 8192.0, now);
        } else {
            file.losses().add("Ignored %s.", "aftertouch message");
        }
    }

    ChannelTuning tuning() {
        return tuning;
    }

    void setDrums(boolean drums) {
        this.drums = drums;
        bank = NO_BANK;
    }

    void setMono(boolean mono) {
        this.mono = mono;
    }

    void setMasterVolume(double share, double now) {
        masterVolume = share;
        setGain(volume, expression, now);
    }

    /** Returns to the state in which a synthesizer starts. */
    void reset(boolean playsDrums, double now) {
        silence(now);
        tuning = new ChannelTuning();
        masterVolume = 1;
        volume = USUAL_VOLUME;
        program = 0;
        mono = false;
        setDrums(playsDrums);
        resetControllers(now);
    }

    void silence(double now) {
        liftAll(now);
        pedalled.values().forEach(note -> note.end = now);
        pedalled.clear();
    }

    private boolean isDrumBank(boolean xg) {
        return bank == GM2_DRUM_BANK || (xg && bank >= XG_FIRST_DRUM_BANK);
    }

    private void press(ChannelMessage message, double now, double masterTuning) {
        int key = message.first();
        MidiPart part = parts.computeIfAbsent(
                (message.track() * 32) + (message.channel() * 2) + (drums ? 1 : 0),
                number -> new MidiPart(number, file.trackNames().getOrDefault(message.track(), ""), drums, gain, bend));
        if (mono && !drums) {
            silence(now);
        }
        MidiNote ringing = pedalled.remove(key);
        if (ringing != null) {
            ringing.end = now;
        }
        double pitch = drums ? key : key + tuning.offset(key) + masterTuning;
        MidiNote note = new MidiNote(part, program, pitch, message.second(), message.beat(), now);
        down.computeIfAbsent(key, unused -> new ArrayDeque<>()).add(note);
        notes.add(note);
    }

    private void lift(int key, double now) {
        Deque<MidiNote> held = down.get(key);
        MidiNote note = held == null ? null : held.poll();
        if (note != null) {
            note.release = now;
            note.end = now;
            if (sustain || caught.contains(key)) {
                pedalled.putIfAbsent(key, note);
            }
        }
    }

    private void control(int controller, int value, double now) {
        switch (controller) {
            case 6, 38, 96, 97, 98, 99, 100, 101 -> {
                double range = tuning.bendRange();
                if (!tuning.control(controller, value)) {
                    file.losses().add("Ignored %s for parameters other than bend range and tuning.", "value");
                } else if (tuning.bendRange() != range && wheel != 0) {
                    setWheel(wheel, now);
                }
            }
            case 7 -> setGain(value, expression, now);
            case 11 -> setGain(volume, value, now);
            case 64 -> setPedals(value >= 64, sostenuto, now);
            case 66 -> setPedals(sustain, value >= 64, now);
            case 120 -> silence(now);
            case 121 -> resetControllers(now);
            case 123, 124, 125 -> liftAll(now);
            case 126, 127 -> {
                liftAll(now);
                mono = controller == 126;
            }
            case 32, 111, 116, 117 -> {} // the low byte of the bank, and the marks of a loop
            case 1 -> file.losses().add("Ignored %s of the modulation wheel.", "move");
            case 5, 65, 84 -> file.losses().add("Ignored %s: notes start at their own pitch.", "portamento setting");
            case 10 -> file.losses().add("Ignored %s: one bit is mono.", "pan setting");
            default -> file.losses().add("Ignored %s, such as reverb and chorus.", "other controller setting");
        }
    }

    private void resetControllers(double now) {
        setGain(volume, 127, now);
        setPedals(false, false, now);
        setWheel(0, now);
        tuning.unselect();
    }

    private void setWheel(double position, double now) {
        wheel = position;
        bend.set(now, wheel * tuning.bendRange());
    }

    private void setGain(int newVolume, int newExpression, double now) {
        volume = newVolume;
        expression = newExpression;
        gain.set(now, masterVolume * volume / 127.0 * (expression / 127.0));
    }

    private void setPedals(boolean newSustain, boolean newSostenuto, double now) {
        if (newSostenuto != sostenuto) {
            caught.clear();
            down.forEach((key, held) -> {
                if (newSostenuto && !held.isEmpty()) {
                    caught.add(key);
                }
            });
        }
        sustain = newSustain;
        sostenuto = newSostenuto;
        if (!sustain) {
            pedalled.values().forEach(note -> note.end = now);
            pedalled.keySet().retainAll(caught);
        }
    }

    private void liftAll(double now) {
        down.forEach((key, held) -> {
            while (!held.isEmpty()) {
                lift(key, now);
            }
        });
        down.clear();
    }
}
