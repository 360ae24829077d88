package velour.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import velour.song.Song;

/** Unlimited undo and redo. Songs share what they have in common, so a step is small. */
final class UndoHistory {
    /** A state to go back to, and the name of the edit that left it. */
    record Step(String name, Song song, List<Integer> channelIds, Caret caret) {}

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

    /** Returns the state to go back to; {@code now} makes the step that leads here again, given its name. */
    Optional<Step> undo(Function<String, Step> now) {
        return travel(past, future, now);
    }

    Optional<Step> redo(Function<String, Step> now) {
        return travel(future, past, now);
    }

    private Optional<Step> travel(Deque<Step> from, Deque<Step> to, Function<String, Step> now) {
        endGesture();
        Optional<Step> step = Optional.ofNullable(from.poll());
        step.ifPresent(found -> to.push(now.apply(found.name())));
        return step;
    }
}
