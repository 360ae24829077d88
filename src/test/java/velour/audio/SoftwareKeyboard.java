package velour.audio;

import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Transmitter;

/** A MIDI transmitter that a test plays. */
public final class SoftwareKeyboard implements Transmitter {
    /** The time that its messages carry, in microseconds; -1 for none. */
    public long micros = -1;

    private Receiver receiver;

    public void send(int command, int first, int second) throws InvalidMidiDataException {
        receiver.send(new ShortMessage(command, 3, first, second), micros);
    }

    @Override
    public void setReceiver(Receiver receiver) {
        this.receiver = receiver;
    }

    @Override
    public Receiver getReceiver() {
        return receiver;
    }

    @Override
    public void close() {}
}
