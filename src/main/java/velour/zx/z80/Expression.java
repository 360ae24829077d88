package velour.zx.z80;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number plus some symbols and less others. The symbol {@code $} is the address of its own line. */
public record Expression(int number, List<String> plus, List<String> minus) {
    static final String HERE = "$";
    static final Expression ZERO = of(0);

    private static final Pattern TERM = Pattern.compile("([+-]?)(@{1,2}\\w+|\\d+|\\$)");

    /** Returns a plain number. */
    public static Expression of(int number) {
        return new Expression(number, List.of(), List.of());
    }

    /** Returns the value of a label or a constant. */
    public static Expression of(String symbol) {
        return new Expression(0, List.of(symbol), List.of());
    }

    /** Reads a sum such as {@code @name+1-@@other}. */
    static Expression parse(String scope, String text) {
        Expression sum = ZERO;
        Matcher term = TERM.matcher(text);
        for (int at = 0; at < text.length(); at = term.end()) {
            if (!term.region(at, text.length()).lookingAt()) {
                throw new IllegalStateException("not an operand: " + text);
            }
            String word = term.group(2);
            Expression value = Character.isDigit(word.charAt(0)) ? of(Integer.parseInt(word)) : of(symbol(scope, word));
            sum = term.group(1).equals("-") ? sum.less(value) : sum.and(value);
        }
        return sum;
    }

    /** Returns the full name of {@code @name} in a scope, or of {@code @@name} in the whole program. */
    static String symbol(String scope, String word) {
        return word.startsWith("@@")
                ? word.substring(2)
                : word.startsWith("@") ? Code.name(scope, word.substring(1)) : word;
    }

    /** Returns the sum of this and another. */
    public Expression and(Expression other) {
        return new Expression(number + other.number, join(plus, other.plus), join(minus, other.minus));
    }

    /** Returns this less another. */
    public Expression less(Expression other) {
        return new Expression(number - other.number, join(plus, other.minus), join(minus, other.plus));
    }

    int value(ToIntFunction<String> symbols) {
        int value = number;
        for (String symbol : plus) {
            value += symbols.applyAsInt(symbol);
        }
        for (String symbol : minus) {
            value -= symbols.applyAsInt(symbol);
        }
        return value;
    }

    private static List<String> join(List<String> first, List<String> second) {
        List<String> both = new ArrayList<>(first);
        both.addAll(second);
        return List.copyOf(both);
    }
}
