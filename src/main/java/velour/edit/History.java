package velour.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import velour.song.Song;

/** Unlimited undo and redo. Songs share what they have in common, so a step is small. */
final class History {
    /** A state to go back to, and the name of the edit that left it. */
    record Step(String name, Song song, Caret caret) {}

    private final Deque<Step> past = new ArrayDeque<>();
    private final Deque<Step> future = new ArrayDeque<>();
    private @Nullable Object lastGesture;

    /** Notes the state before an edit. Edits in a row that share a gesture, such as one drag, are one step. */
    void record(Step before, @Nullable Object gesture) {
        if (gesture == null || !gesture.equals(lastGesture)) {
            past.push(before);
        }
        lastGesture = gesture;
        future.clear();
    }

    /** Makes the next edit a step of its own. */
    void endGesture() {
        lastGesture = null;
    }

    Optional<String> undoName() {
        return Optional.ofNullable(past.peek()).map(Step::name);
    }

    Optional<String> redoName() {
        return Optional.ofNullable(future.peek()).map(Step::name);
    }

    Optional<Step> undo(Song song, Caret caret) {
        return travel(past, future, song, caret);
    }

    Optional<Step> redo(Song song, Caret caret) {
        return travel(future, past, song, caret);
    }

    private Optional<Step> travel(Deque<Step> from, Deque<Step> to, Song song, Caret caret) {
        endGesture();
        Optional<Step> step = Optional.ofNullable(from.poll());
        step.ifPresent(found -> to.push(new Step(found.name(), song, caret)));
        return step;
    }
}
