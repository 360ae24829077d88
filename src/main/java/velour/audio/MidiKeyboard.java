package velour.audio;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Transmitter;
import velour.song.Cell;
import velour.song.Notes;
import velour.song.TextFormat;

/** Turns a MIDI keyboard's messages, on any channel, into notes with a volume. It follows the sustain pedal. */
public final class MidiKeyboard implements Receiver {
    /** Hears notes, on the MIDI system's thread. */
    public interface Listener {
        /** The volume is 1 to 15. The time compares only with this keyboard's other times. */
        void pressed(int note, int volume, long millis);

        void released(int note);
    }

    private static final int MIDI_C0 = 12;
    private static final int SUSTAIN = 64;
    private static final int ALL_SOUND_OFF = 120;
    private static final int ALL_NOTES_OFF = 123;

    private final Listener listener;
    private final BitSet sounding = new BitSet();
    private final BitSet down = new BitSet();
    private final List<AutoCloseable> connection = new ArrayList<>();
    private boolean pedal;

    public MidiKeyboard(Listener listener) {
        this.listener = listener;
    }

    /** Returns the names of the MIDI inputs. */
    public static List<String> names() {
        return inputs().stream().map(device -> device.getDeviceInfo().getName()).toList();
    }

    private static List<MidiDevice> inputs() {
        List<MidiDevice> inputs = new ArrayList<>();
        for (MidiDevice.Info info : MidiSystem.getMidiDeviceInfo()) {
            try {
                MidiDevice device = MidiSystem.getMidiDevice(info);
                if (device.getMaxTransmitters() != 0 && !(device instanceof javax.sound.midi.Sequencer)) {
                    inputs.add(device);
                }
            } catch (MidiUnavailableException | IllegalArgumentException e) {
                // Unplugged since it was listed.
            }
        }
        return inputs;
    }

    /** Listens to the input of that name, and no longer to any other. */
    public void connect(String name) throws SoundProblem {
        MidiDevice device = inputs().stream()
                .filter(input -> input.getDeviceInfo().getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new SoundProblem("the MIDI input " + TextFormat.quote(name) + " is not connected"));
        try {
            close();
            device.open();
            connect(device.getTransmitter());
            connection.add(device);
        } catch (MidiUnavailableException e) {
            device.close();
            throw new SoundProblem("the MIDI input " + TextFormat.quote(name) + " is in use by another program");
        }
    }

    /** Listens to a transmitter, and no longer to any other. */
    public void connect(Transmitter transmitter) {
        close();
        transmitter.setReceiver(this);
        connection.add(transmitter);
    }

    @Override
    public synchronized void send(MidiMessage message, long timeStamp) {
        if (!(message instanceof ShortMessage event)) {
            return;
        }
        int command = event.getCommand();
        int note = event.getData1() - MIDI_C0;
        if ((command == ShortMessage.NOTE_ON || command == ShortMessage.NOTE_OFF) && note >= Notes.LOWEST) {
            boolean on = command == ShortMessage.NOTE_ON && event.getData2() > 0;
            down.set(note, on);
            if (on) {
                sounding.set(note);
                int volume = Math.max(1, Math.round(event.getData2() * Cell.MAX_VOLUME / 127f));
                // The device's own microseconds, if it gives them, still tell a chord from a run after a stall.
                listener.pressed(note, volume, timeStamp > 0 ? timeStamp / 1000 : System.currentTimeMillis());
            }
        } else if (command == ShortMessage.CONTROL_CHANGE && event.getData1() == SUSTAIN) {
            pedal = event.getData2() >= 64;
        } else if (command == ShortMessage.CONTROL_CHANGE
                && (event.getData1() == ALL_NOTES_OFF || event.getData1() == ALL_SOUND_OFF)) {
            liftAll();
        }
        releaseLifted();
    }

    /** Lets go of the input, and of its notes. */
    @Override
    public void close() {
        for (AutoCloseable part : connection) {
            try {
                part.close();
            } catch (Exception e) {
                // An unplugged device is as closed as it can be.
            }
        }
        connection.clear();
        liftAll();
    }

    private synchronized void liftAll() {
        pedal = false;
        down.clear();
        releaseLifted();
    }

    private void releaseLifted() {
        for (int note = sounding.nextSetBit(0); note >= 0 && !pedal; note = sounding.nextSetBit(note + 1)) {
            if (!down.get(note)) {
                sounding.clear(note);
                listener.released(note);
            }
        }
    }
}
