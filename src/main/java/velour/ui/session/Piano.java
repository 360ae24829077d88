package velour.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import velour.audio.Heard;
import velour.edit.Caret;
import velour.edit.Editor;
import velour.edit.Typing;
import velour.song.Cell;
import velour.song.Notes;

/** Notes from the computer's keys, the screen and MIDI: they sound while held, and may be typed or recorded. */
public final class Piano {
    /** A key that goes down this soon after another that is still held is part of its chord. */
    private static final long CHORD_MILLIS = 40;

    /** Where keys come from; each has its own key numbers. */
    public enum Source {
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
    public record Strike(Source source, int code, int note, int volume, long millis) {}

    private record Held(Strike strike, @Nullable Caret recordedAt) {}

    private final Editor editor;
    private final Typing typing;
    private final Transport transport;
    private final Runnable changed;
    private final List<Held> held = new ArrayList<>();

    Piano(Editor editor, Typing typing, Transport transport, Runnable changed) {
        this.editor = editor;
        this.typing = typing;
        this.transport = transport;
        this.changed = changed;
    }

    /** Sounds a note, and with {@code write} puts it in the pattern. A key that is already down is auto-repeating. */
    public void press(Strike strike, boolean write) {
        if (strike.note() > Notes.HIGHEST
                || find(strike.source(), strike.code()).isPresent()) {
            return;
        }
        int volume = strike.volume() == Cell.NONE ? Cell.MAX_VOLUME : strike.volume();
        transport.player.press(id(strike), editor.instrumentNumber(), strike.note(), volume);
        Caret recordedAt = null;
        if (write && transport.isFollowed()) {
            recordedAt = nearestRow(freeChannel());
            typing.record(recordedAt, strike.note(), strike.volume(), transport.run());
        } else if (write && joinsChord(strike)) {
            typing.chordNote(strike.note(), strike.volume());
        } else if (write) {
            typing.note(strike.note(), strike.volume());
        }
        held.add(new Held(strike, recordedAt));
        changed.run();
    }

    public void release(Source source, int code) {
        find(source, code).ifPresent(this::release);
    }

    /** Lets go of a source's keys, whose releases will not arrive. */
    public void releaseAll(Source source) {
        held.stream().filter(key -> key.strike().source() == source).toList().forEach(this::release);
    }

    public boolean isHeld(int note) {
        return held.stream().anyMatch(key -> key.strike().note() == note);
    }

    private void release(Held key) {
        held.remove(key);
        transport.player.release(id(key.strike()));
        Caret start = key.recordedAt();
        if (start != null && transport.isFollowed()) {
            Caret end = nearestRow(start.channel());
            typing.recordEnd(end.equals(start) ? transport.rowAfter(end) : end, transport.run());
        }
        changed.run();
    }

    private boolean joinsChord(Strike strike) {
        return held.stream()
                .map(Held::strike)
                .anyMatch(other ->
                        other.source() == strike.source() && Math.abs(strike.millis() - other.millis()) < CHORD_MILLIS);
    }

    private Optional<Held> find(Source source, int code) {
        return held.stream()
                .filter(key -> key.strike().source() == source && key.strike().code() == code)
                .findFirst();
    }

    /** Returns the first channel from the caret's that no held note was recorded on, so that chords spread out. */
    private int freeChannel() {
        List<Integer> taken = held.stream()
                .map(Held::recordedAt)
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
        Optional<Heard> heard = transport.player.heard();
        Caret at = heard.map(
                        now -> new Caret(now.place().position(), now.place().row(), channel, 0))
                .orElse(editor.caret())
                .within(editor.song());
        return heard.filter(Heard::late).isPresent() ? transport.rowAfter(at) : at;
    }

    private static int id(Strike strike) {
        return Objects.hash(strike.source().name(), strike.code());
    }
}
