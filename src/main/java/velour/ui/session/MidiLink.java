package velour.ui.session;

import java.util.concurrent.Callable;
import javax.swing.SwingUtilities;
import velour.audio.MidiKeyboard;
import velour.ui.kit.BackgroundWorker;

/** Plays the piano from a MIDI keyboard; in edit mode its notes are typed, with their velocity as volume. */
public final class MidiLink {
    public final MidiKeyboard keyboard;

    private final Session session;
    private final BackgroundWorker connector = new BackgroundWorker("midi-connect");

    public MidiLink(Session session) {
        this.session = session;
        this.keyboard = new MidiKeyboard(new MidiKeyboard.Listener() {
            @Override
            public void pressed(int note, int volume, long millis) {
                PianoInput.NotePress press =
                        new PianoInput.NotePress(PianoInput.KeySource.MIDI, note, note, volume, millis);
                SwingUtilities.invokeLater(() -> {
                    session.piano.release(PianoInput.KeySource.MIDI, note); // the pedal may still hold it
                    session.piano.press(press, session.isEditing());
                });
            }

            @Override
            public void released(int note) {
                SwingUtilities.invokeLater(() -> session.piano.release(PianoInput.KeySource.MIDI, note));
            }
        });
    }

    /** Connects, in the background, to the input that the settings name; to none when that is empty. */
    public void connect() {
        String name = session.settings.get(Prefs.MIDI_INPUT);
        Callable<String> work = () -> {
            keyboard.close();
            if (!name.isEmpty()) {
                keyboard.connect(name);
            }
            return name;
        };
        connector.run(work, connected -> {}, session::say);
    }
}
