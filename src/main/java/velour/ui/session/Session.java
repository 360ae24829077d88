package velour.ui.session;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import velour.edit.Editor;
import velour.edit.PatternTyping;
import velour.edit.Settings;
import velour.io.FileProblem;
import velour.io.disk.FileNames;
import velour.song.TextFormat;
import velour.ui.kit.UiText;

/** One window's state. Views listen to it, and show whatever differs from what they showed last. */
public final class Session {
    public static final int MAX_OCTAVE = 8;
    public static final int MAX_STEP = 16;

    public final Editor editor;
    public final Settings settings;
    public final PatternTyping typing;
    public final Transport transport;
    public final SynthesizerSelector synthesizerSelector;
    public final PianoInput piano;

    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final List<Runnable> frameListeners = new CopyOnWriteArrayList<>();
    private Consumer<String> messages = message -> {};
    private boolean editing;
    private int octave = 4;
    private int step = 1;

    public Session(Editor editor, Settings settings, SoundDevices devices) {
        this.editor = editor;
        this.settings = settings;
        this.typing = new PatternTyping(editor, () -> step);
        this.transport = new Transport(editor, settings, devices, this::changed);
        this.synthesizerSelector = new SynthesizerSelector(editor, transport.player, this::changed);
        this.piano = new PianoInput(editor, typing, transport, this::changed);
        editor.listen(this::changed);
        CollapsedChannels collapsed = new CollapsedChannels(this);
        editor.listen(collapsed::refresh);
        collapsed.refresh();
    }

    /** Calls a listener now, and after every change. */
    public void listen(Runnable listener) {
        listeners.add(listener);
        listener.run();
    }

    /** Calls a listener for every frame of animation. */
    public void onFrame(Runnable listener) {
        frameListeners.add(listener);
    }

    /** Calls a listener for the frames in which there is sound to show, so that an idle window paints nothing. */
    public void onLiveFrame(Runnable listener) {
        onFrame(() -> {
            if (transport.player.scopeBuffer().isLive()) {
                listener.run();
            }
        });
    }

    public void stopListening(Runnable listener) {
        listeners.remove(listener);
        frameListeners.remove(listener);
    }

    /** Moves playback and the scopes on by a frame. */
    public void frame() {
        transport.poll();
        frameListeners.forEach(Runnable::run);
    }

    public void sendMessagesTo(Consumer<String> display) {
        messages = display;
    }

    /** Shows a passing message; empty text takes it back. */
    public void say(String message) {
        messages.accept(UiText.sentence(message));
    }

    /** Makes an edit; if the song's rules refuse it, says why. */
    public void attempt(Runnable edit) {
        try {
            edit.run();
        } catch (IllegalArgumentException e) {
            say(String.valueOf(e.getMessage()));
        }
    }

    /** Says what an edit has changed beside what was asked for: the first thing, and how many more there are. */
    public void report(List<String> changes) {
        say(
                changes.isEmpty()
                        ? ""
                        : changes.get(0)
                                + (changes.size() > 1
                                        ? " (and " + TextFormat.count(changes.size() - 1, "more change") + ")"
                                        : ""));
    }

    /** Changes a setting, and remembers it. */
    public <T> void set(Settings.Key<T> key, T value) {
        settings.set(key, value);
        transport.followSettings();
        try {
            settings.save();
        } catch (FileProblem e) {
            say("the settings cannot be saved: " + e.getMessage());
        }
        changed();
    }

    /** Returns where file choosers start: beside this song, or the last one. */
    public Path folder() {
        return editor.file()
                .or(() -> settings.get(Prefs.RECENT).stream().findFirst())
                .map(file -> file.toAbsolutePath().getParent())
                .filter(Files::isDirectory)
                .orElse(Path.of("").toAbsolutePath());
    }

    /** Returns a file for this song with another extension. */
    public Path suggestedFile(String extension) {
        return suggestedFile(
                editor.file()
                        .map(FileNames::stem)
                        .orElse(editor.song().credits().title()),
                extension);
    }

    /** Returns a file with a name that every system allows. */
    public Path suggestedFile(String name, String extension) {
        String safe = name.replaceAll("[\\p{Cc}/\\\\:*?\"<>|]", " ").strip();
        try {
            return folder().resolve((safe.isEmpty() ? "Untitled" : safe.substring(0, Math.min(60, safe.length()))) + "."
                    + extension);
        } catch (InvalidPathException e) {
            return folder().resolve("Untitled." + extension);
        }
    }

    /** Tells whether keys change the pattern. */
    public boolean isEditing() {
        return editing;
    }

    public void setEditing(boolean on) {
        editing = on;
        changed();
    }

    /** Returns the octave of the piano's lower row. */
    public int octave() {
        return octave;
    }

    public void setOctave(int value) {
        octave = Math.max(0, Math.min(MAX_OCTAVE, value));
        changed();
    }

    /** Returns how many rows the caret moves after typing. */
    public int step() {
        return step;
    }

    public void setStep(int value) {
        step = Math.max(0, Math.min(MAX_STEP, value));
        changed();
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }
}
