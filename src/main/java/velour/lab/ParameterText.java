package velour.lab;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.stream.Collectors;
import velour.song.Parameter;
import velour.song.TextFormat;

/** The values of parameters as people type them. */
public final class ParameterText {
    private ParameterText() {}

    /** Returns a value as text. */
    public static String of(Object value) {
        if (value instanceof Double number) {
            return TextFormat.of(number);
        }
        return value instanceof Enum<?> choice ? TextFormat.of(choice) : value.toString();
    }

    /** Returns the values that a parameter allows. */
    public static String allowed(Parameter<?> parameter) {
        if (parameter instanceof Parameter.Real real) {
            return "a number from " + TextFormat.of(real.min()) + " to " + TextFormat.of(real.max());
        } else if (parameter instanceof Parameter.Whole whole) {
            return "a whole number from " + whole.min() + " to " + whole.max();
        } else if (parameter instanceof Parameter.Choice<?> choice) {
            return "one of " + choice.choices().stream().map(TextFormat::of).collect(Collectors.joining(", "));
        }
        return "true or false";
    }

    /** Returns a setting with one of its parameters read from text. */
    public static <T> NoiseSetting apply(NoiseSetting setting, Parameter<T> parameter, String text) {
        return setting.with(parameter, parameter.cast(parse(parameter, text.strip())));
    }

    private static Object parse(Parameter<?> parameter, String text) {
        try {
            if (parameter instanceof Parameter.Real) {
                return new BigDecimal(text).doubleValue();
            } else if (parameter instanceof Parameter.Whole) {
                return Integer.parseInt(text);
            } else if (parameter instanceof Parameter.Choice<?> choice) {
                return choice.parse(text);
            }
        } catch (NumberFormatException e) {
            throw refusal(parameter, text);
        }
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "on", "yes" -> true;
            case "false", "off", "no" -> false;
            default -> throw refusal(parameter, text);
        };
    }

    private static IllegalArgumentException refusal(Parameter<?> parameter, String text) {
        return new IllegalArgumentException(
                parameter.key() + " is " + TextFormat.quote(text) + "; it must be " + allowed(parameter));
    }
}
