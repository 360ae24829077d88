package velour.song;

import java.util.List;

/**
 * One setting of a voice. Checking, the song file, the instrument form and the help all follow from it.
 *
 * @param <T> the type of its value
 */
public sealed interface Parameter<T> {
    /** Returns its name in a song file. */
    String key();

    /** Returns its default. */
    T initial();

    /** Returns a line of help. */
    String help();

    /** Returns a value as this parameter's type, with no check of its range. */
    T cast(Object value);

    /** Refuses a value that is out of range. */
    default void check(T value) {}

    /** A number in a range; the unit may be empty. */
    record Real(String key, double min, double max, Double initial, String unit, String help)
            implements Parameter<Double> {
        @Override
        public Double cast(Object value) {
            return (Double) value;
        }

        @Override
        public void check(Double value) {
            TextFormat.checkRange(key, value, min, max);
        }
    }

    /** A whole number in a range; the unit may be empty. */
    record Whole(String key, int min, int max, Integer initial, String unit, String help)
            implements Parameter<Integer> {
        @Override
        public Integer cast(Object value) {
            return (Integer) value;
        }

        @Override
        public void check(Integer value) {
            TextFormat.checkRange(key, value, min, max);
        }
    }

    /** On or off. */
    record Flag(String key, Boolean initial, String help) implements Parameter<Boolean> {
        @Override
        public Boolean cast(Object value) {
            return (Boolean) value;
        }
    }

    /** One of an enum's constants. */
    record Choice<E extends Enum<E>>(String key, E initial, String help) implements Parameter<E> {
        @Override
        public E cast(Object value) {
            return initial.getDeclaringClass().cast(value);
        }

        /** Returns every choice. */
        public List<E> choices() {
            return List.of(initial.getDeclaringClass().getEnumConstants());
        }

        /** Finds a choice by its name. */
        public E parse(String text) {
            return TextFormat.parse(initial.getDeclaringClass(), key, text);
        }
    }

    /** The oscillators of a ring voice. */
    record Bank(String key, Oscillators initial, String help) implements Parameter<Oscillators> {
        @Override
        public Oscillators cast(Object value) {
            return (Oscillators) value;
        }
    }

    /** A recording. A song file gives it as base64, with its number of bits beside it as {@code length}. */
    record Recording(String key, SampleBits initial, String help) implements Parameter<SampleBits> {
        @Override
        public SampleBits cast(Object value) {
            return (SampleBits) value;
        }
    }
}
