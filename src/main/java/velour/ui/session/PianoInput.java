package velour.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import velour.audio.PlayPosition;
import velour.edit.Caret;
import velour.edit.Editor;
import velour.edit.PatternTyping;
import velour.song.Cell;
import velour.song.Notes;

/** Notes from the computer's keys, the screen and MIDI: they sound while held, and may be typed or recorded. */
public final class PianoInput {
    /** A key that goes down this soon after another that is still held is part of its chord. */
    private static final long CHORD_MILLIS = 40;

    /** Where keys come from; each has its own key numbers. */
    public enum KeySource {
        KEYBOARD,
        SCREEN,
        MIDI
    }

    /**
     * A key going down.
     *
     * @param code any number that tells it from its source's other keys
     * @param volume 0 to 15, or {@link Cell#NONE} from a key with no velocity
     * @param millis when it went down, by its source's own clock
     */
    public record NotePress(KeySource source, int code, int note, int volume, long millis) {}

    private record HeldNote(NotePress press, @Nullable Caret recordedAt) {}

    private final Editor editor;
    private final PatternTyping typing;
    private final Transport transport;
    private final Runnable changed;
    private final List<HeldNote> held = new ArrayList<>();

    PianoInput(Editor editor, PatternTyping typing, Transport transport, Runnable changed) {
        this.editor = editor;
        this.typing = typing;
        this.transport = transport;
        this.changed = changed;
    }

    /** Sounds a note, and with {@code write} puts it in the pattern. A key that is already down is auto-repeating. */
    public void press(NotePress press, boolean write) {
        if (press.note() > Notes.HIGHEST || find(press.source(), press.code()).isPresent()) {
            return;
        }
        int volume = press.volume() == Cell.NONE ? Cell.MAX_VOLUME : press.volume();
        transport.player.press(id(press), editor.instrumentNumber(), press.note(), volume);
        Caret recordedAt = null;
        if (write && transport.isFollowed()) {
            recordedAt = nearestRow(freeChannel());
            typing.record(recordedAt, press.note(), press.volume(), transport.run());
        } else if (write && joinsChord(press)) {
            typing.chordNote(press.note(), press.volume());
        } else if (write) {
            typing.note(press.note(), press.volume());
        }
        held.add(new HeldNote(press, recordedAt));
        changed.run();
    }

    public void release(KeySource source, int code) {
        find(source, code).ifPresent(this::release);
    }

    /** Lets go of a source's keys, whose releases will not arrive. */
    public void releaseAll(KeySource source) {
        held.stream().filter(key -> key.press().source() == source).toList().forEach(this::release);
    }

    public boolean isHeld(int note) {
        return held.stream().anyMatch(key -> key.press().note() == note);
    }

    private void release(HeldNote key) {
        held.remove(key);
        transport.player.release(id(key.press()));
        Caret start = key.recordedAt();
        if (start != null && transport.isFollowed()) {
            Caret end = nearestRow(start.channel());
            typing.recordEnd(end.equals(start) ? transport.rowAfter(end) : end, transport.run());
        }
        changed.run();
    }

    private boolean joinsChord(NotePress press) {
        return held.stream()
                .map(HeldNote::press)
                .anyMatch(other ->
                        other.source() == press.source() && Math.abs(press.millis() - other.millis()) < CHORD_MILLIS);
    }

    private Optional<HeldNote> find(KeySource source, int code) {
        return held.stream()
                .filter(key -> key.press().source() == source && key.press().code() == code)
                .findFirst();
    }

    /** Returns the first channel from the caret's that no held note was recorded on, so that chords spread out. */
    private int freeChannel() {
        List<Integer> taken = held.stream()
                .map(HeldNote::recordedAt)
                .filter(Objects::nonNull)
                .map(Caret::channel)
                .toList();
        return IntStream.range(
                        editor.caret().channel(), editor.song().channels().size())
                .filter(channel -> !taken.contains(channel))
                .findFirst()
                .orElse(editor.caret().channel());
    }

    private Caret nearestRow(int channel) {
        Optional<PlayPosition> playPosition = transport.player.playPosition();
        Caret at = playPosition
                .map(now -> new Caret(now.place().position(), now.place().row(), channel, 0))
                .orElse(editor.caret())
                .within(editor.song());
        return playPosition.filter(PlayPosition::late).isPresent() ? transport.rowAfter(at) : at;
    }

    private static int id(NotePress press) {
        return Objects.hash(press.source().name(), press.code());
    }
}
