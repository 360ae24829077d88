package velour.edit;

import java.util.ArrayList;
import java.util.List;
import velour.song.Macro;

/** Changes to a macro, as the mouse draws them. */
public final class MacroEdits {
    private MacroEdits() {}

    /** Draws a straight line between two steps. A macro that is too short grows by holding its last value. */
    public static Macro draw(Macro macro, int fromStep, int fromValue, int toStep, int toValue) {
        int filler =
                macro.isEmpty() ? fromValue : macro.values().get(macro.values().size() - 1);
        int size = Math.max(macro.values().size(), Math.max(fromStep, toStep) + 1);
        List<Integer> values = new ArrayList<>(ListEdits.resized(macro.values(), size, filler));
        for (int step = Math.min(fromStep, toStep); step <= Math.max(fromStep, toStep); step++) {
            double along = fromStep == toStep ? 1 : (double) (step - fromStep) / (toStep - fromStep);
            values.set(step, (int) Math.round(fromValue + (toValue - fromValue) * along));
        }
        return new Macro(values, macro.loop(), macro.release());
    }

    /** Keeps only the first steps. */
    public static Macro shorten(Macro macro, int length) {
        return new Macro(
                macro.values().subList(0, Math.min(length, macro.values().size())), macro.loop(), macro.release());
    }

    /** Starts the loop at a step, or removes it if it starts there. */
    public static Macro toggleLoop(Macro macro, int step) {
        return new Macro(macro.values(), macro.loop() == step ? Macro.NO_MARK : step, macro.release());
    }

    /** Makes a held note wait after a step, or removes the mark if it is there. */
    public static Macro toggleRelease(Macro macro, int step) {
        return new Macro(macro.values(), macro.loop(), macro.release() == step + 1 ? Macro.NO_MARK : step + 1);
    }
}
