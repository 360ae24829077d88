package velour.song;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable voice with a value for each of its parameters. */
public final class Patch {
    private final VoiceType type;
    /** In the order of the type's parameters. */
    private final List<Object> values;

    private Patch(VoiceType type, List<Object> values) {
        this.type = type;
        this.values = List.copyOf(values);
    }

    /** Returns a voice with its defaults. */
    public static Patch of(VoiceType type) {
        List<Object> values = new ArrayList<>();
        for (Parameter<?> parameter : type.parameters()) {
            values.add(parameter.initial());
        }
        return new Patch(type, values);
    }

    public VoiceType type() {
        return type;
    }

    /** Returns the value of one of the voice's parameters. */
    public <T> T get(Parameter<T> parameter) {
        return parameter.cast(values.get(indexOf(parameter)));
    }

    /** Returns a copy with one parameter changed. */
    public <T> Patch with(Parameter<T> parameter, T value) {
        parameter.check(value);
        // Adding 0 turns -0, which would not equal the 0 that a file gives back, into 0.
        Object stored = value instanceof Double number ? (Object) (number + 0.0) : value;
        return new Patch(type, Lists.set(values, indexOf(parameter), stored));
    }

    /** Returns the value of the voice's timbre parameter, or 0 when it has none. */
    public double timbre() {
        Parameter.Real timbre = type.timbre();
        return timbre == null ? 0 : get(timbre);
    }

    /** Returns the value of the timbre parameter that a setting from 0 to 255 stands for. */
    public double timbreAt(int setting) {
        Parameter.Real timbre = type.timbre();
        return timbre == null ? 0 : timbre.min() + (timbre.max() - timbre.min()) * setting / MacroType.TIMBRE.max();
    }

    @SuppressWarnings("ReferenceEquality") // parameters are constants, and this runs on the audio thread
    private int indexOf(Parameter<?> parameter) {
        for (int i = 0; i < values.size(); i++) {
            if (type.parameters().get(i) == parameter) {
                return i;
            }
        }
        throw new IllegalArgumentException("the " + TextFormat.of(type) + " voice lacks this " + parameter.key());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Patch patch && type == patch.type && values.equals(patch.values);
    }

    @Override
    public int hashCode() {
        return 31 * type.name().hashCode() + values.hashCode();
    }

    @Override
    public String toString() {
        return TextFormat.of(type) + values;
    }
}
