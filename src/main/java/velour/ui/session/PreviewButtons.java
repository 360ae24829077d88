package velour.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JDialog;
import javax.swing.JToggleButton;
import org.jspecify.annotations.Nullable;
import velour.audio.StreamSamples;
import velour.signal.BitStream;
import velour.ui.kit.BackgroundWorker;
import velour.ui.kit.Dialogs;
import velour.ui.kit.Widgets;

/** A dialog's buttons that play something other than the open song. One plays at a time, and stays down meanwhile. */
public final class PreviewButtons {
    private final Session session;
    private final Consumer<String> failed;
    private final List<JToggleButton> buttons = new ArrayList<>();
    private final BackgroundWorker opener = new BackgroundWorker("preview");
    private final Runnable watchForEnd = this::watchForEnd;
    private @Nullable StreamSamples playing;

    /** The sound stops when the dialog closes. {@code failed} takes the reason why something cannot be played. */
    public PreviewButtons(Session session, JDialog dialog, Consumer<String> failed) {
        this.session = session;
        this.failed = failed;
        Dialogs.onClosed(dialog, this::stop);
    }

    /** Returns a button. At each press {@code stream} gives the work that makes the sound, for the background. */
    public JToggleButton add(String text, char mnemonic, String tooltip, Supplier<Callable<BitStream>> stream) {
        JToggleButton button = Widgets.describe(new JToggleButton(text), text, tooltip);
        button.setMnemonic(mnemonic);
        button.addActionListener(event -> {
            boolean wanted = button.isSelected();
            stop();
            if (wanted) {
                button.setSelected(true);
                play(stream.get());
            }
        });
        buttons.add(button);
        return button;
    }

    public void stop() {
        opener.forget();
        buttons.forEach(button -> button.setSelected(false));
        if (playing != null) {
            playing = null;
            session.stopListening(watchForEnd);
            session.transport.player.setOverlay(null);
        }
    }

    private void play(Callable<BitStream> stream) {
        session.transport.stop();
        int sampleRate = session.transport.player.scopeBuffer().sampleRate();
        opener.run(() -> new StreamSamples(stream.call(), sampleRate), this::start, message -> {
            stop();
            failed.accept(message);
        });
    }

    private void start(StreamSamples samples) {
        playing = samples;
        session.transport.player.setOverlay(samples);
        session.onFrame(watchForEnd);
    }

    private void watchForEnd() {
        if (playing != null && playing.hasEnded()) {
            stop();
        }
    }
}
