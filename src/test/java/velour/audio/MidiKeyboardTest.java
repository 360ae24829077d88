package velour.audio;

import static javax.sound.midi.ShortMessage.CONTROL_CHANGE;
import static javax.sound.midi.ShortMessage.NOTE_OFF;
import static javax.sound.midi.ShortMessage.NOTE_ON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import javax.sound.midi.InvalidMidiDataException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import velour.song.Notes;

class MidiKeyboardTest implements MidiKeyboard.Listener {
    private final List<String> events = new ArrayList<>();
    private final SoftwareKeyboard keys = new SoftwareKeyboard();
    private final MidiKeyboard keyboard = new MidiKeyboard(this);
    private long pressedAt;

    @Override
    public void pressed(int note, int volume, long millis) {
        pressedAt = millis;
        events.add(Notes.name(note) + " " + volume);
    }

    @Override
    public void released(int note) {
        events.add(Notes.name(note) + " up");
    }

    @BeforeEach
    void connect() {
        keyboard.connect(keys);
    }

    @Test
    void velocityIsVolumeAndVelocityZeroIsARelease() throws InvalidMidiDataException {
        keys.send(NOTE_ON, 69, 127);
        keys.send(NOTE_ON, 60, 1);
        keys.send(NOTE_ON, 3, 64); // under C-0
        keys.send(NOTE_ON, 69, 0);
        keys.send(NOTE_OFF, 60, 64);
        assertThat(events).containsExactly("A-4 15", "C-4 1", "A-4 up", "C-4 up");
    }

    @Test
    void thePedalHoldsNotesAndClosingLetsThemGo() throws InvalidMidiDataException {
        keys.send(CONTROL_CHANGE, 64, 127);
        keys.send(NOTE_ON, 69, 64);
        keys.send(NOTE_OFF, 69, 0);
        keys.send(NOTE_ON, 60, 64);
        keys.send(CONTROL_CHANGE, 64, 0);
        assertThat(events).containsExactly("A-4 8", "C-4 8", "A-4 up");
        keyboard.close();
        assertThat(events).endsWith("C-4 up");
    }

    @Test
    void aNoteHasItsDevicesTimeOrElseTheTimeItCame() throws InvalidMidiDataException {
        long before = System.currentTimeMillis();
        keys.send(NOTE_ON, 60, 64);
        assertThat(pressedAt).isBetween(before, System.currentTimeMillis());
        keys.micros = 2_500_000;
        keys.send(NOTE_ON, 62, 64);
        assertThat(pressedAt).isEqualTo(2500);
    }

    @Test
    void anUnpluggedInputIsNamed() {
        assertThatThrownBy(() -> keyboard.connect("Keys 49")).hasMessage("the MIDI input \"Keys 49\" is not connected");
    }
}
