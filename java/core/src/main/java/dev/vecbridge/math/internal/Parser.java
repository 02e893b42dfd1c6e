package dev.vecbridge.math.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/**
 * Reads the arguments of {@code Name(a, b, c)}, one after another. Every fault is an exception that gives its cause.
 */
public final class Parser {
    /** Far more than any value prints as, even with every digit of its doubles. */
    private static final int MAX_LENGTH = 65_536;

    private static final int QUOTED_LENGTH = 80;

    /** Stricter than Java's own parsers, which take "1f", "0x1p3" and the digits of other scripts. */
    private static final Pattern REAL =
            Pattern.compile("[+-]?(NaN|Infinity|([0-9]++(\\.[0-9]*+)?|\\.[0-9]++)([eE][+-]?[0-9]++)?)");

    private static final Pattern WHOLE = Pattern.compile("[+-]?[0-9]++");

    private final CharSequence text;
    private final String type;
    private final List<String> fields;
    private int next;

    /** Splits the text of a value of the named type, which must have {@code count} arguments. */
    public Parser(CharSequence text, String type, int count) {
        this.text = text;
        this.type = type;
        if (text.length() > MAX_LENGTH) {
            throw failure("it is longer than " + MAX_LENGTH + " characters");
        }
        String list = unwrap(text.toString().strip());
        // One kind of separator throughout, so that the decimal commas of "1,5 2,5" don't make four numbers.
        List<String> byCommas = split(list, c -> c == ',');
        fields = byCommas.size() > 1
                ? byCommas
                : split(list, Character::isWhitespace).stream()
                        .filter(field -> !field.isEmpty())
                        .toList();
        if (fields.size() != count) {
            throw failure("it has " + fields.size() + " components, not " + count);
        }
    }

    /** Returns the next argument as {@code reader} understands it. */
    public <T> T next(Function<String, T> reader) {
        try {
            return reader.apply(fields.get(next++));
        } catch (IllegalArgumentException e) {
            IllegalArgumentException failure = failure(String.valueOf(e.getMessage()));
            failure.initCause(e);
            throw failure;
        }
    }

    /** Returns the next argument. It isn't read as a double first, which would round twice. */
    public float nextFloat() {
        return nextReal(Float::valueOf, "float");
    }

    /** Returns the next argument. */
    public double nextDouble() {
        return nextReal(Double::valueOf, "double");
    }

    /** Returns the next argument. */
    public int nextInt() {
        return nextWhole(Integer::valueOf, "int");
    }

    /** Returns the next argument. */
    public long nextLong() {
        return nextWhole(Long::valueOf, "long");
    }

    /** Returns the next argument. */
    public boolean nextBoolean() {
        return nextOf("false", "true") == 1;
    }

    /** Returns which of these words the next argument is. */
    public int nextOf(String... words) {
        String field = fields.get(next++);
        int index = List.of(words).indexOf(field);
        if (index < 0) {
            throw failure(quote(field) + " is not " + String.join(" or ", words));
        }
        return index;
    }

    /** Quotes text for a message, cut short if it is long. */
    public static String quote(CharSequence text) {
        return "\"" + (text.length() > QUOTED_LENGTH ? text.subSequence(0, QUOTED_LENGTH) + "..." : text) + "\"";
    }

    private <N extends Number> N nextReal(Function<String, N> reader, String range) {
        String field = nextMatching(REAL, "a number");
        N number = reader.apply(field);
        if (Double.isInfinite(number.doubleValue()) && !field.endsWith("Infinity")) {
            throw outside(field, range);
        }
        return number;
    }

    private <N extends Number> N nextWhole(Function<String, N> reader, String range) {
        String field = nextMatching(WHOLE, "a whole number");
        try {
            return reader.apply(field);
        } catch (NumberFormatException e) {
            throw outside(field, range);
        }
    }

    private String nextMatching(Pattern pattern, String what) {
        String field = fields.get(next++);
        if (!pattern.matcher(field).matches()) {
            throw failure(quote(field) + " is not " + what);
        }
        return field;
    }

    /** Removes the type's name and the brackets around the whole, where they are. */
    private String unwrap(String whole) {
        String rest = whole.startsWith(type + "(") ? whole.substring(type.length()) : whole;
        if (rest.matches("(?s)[A-Z]\\w*+\\(.*")
                && split(rest, c -> c == ',' || c == ' ').size() == 1) {
            throw failure("it names another type");
        }
        if ((rest.startsWith("(") && rest.endsWith("]")) || (rest.startsWith("[") && rest.endsWith(")"))) {
            throw failure("its brackets don't match");
        }
        boolean bracketed =
                (rest.startsWith("(") && rest.endsWith(")")) || (rest.startsWith("[") && rest.endsWith("]"));
        // In "(1, 2), (3, 4)" the first and the last bracket aren't a pair.
        boolean paired = split(rest, c -> true).size() == 1;
        return bracketed && paired ? rest.substring(1, rest.length() - 1) : rest;
    }

    /** Splits at the separators that are outside all brackets. */
    private List<String> split(String list, IntPredicate separator) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < list.length() && depth >= 0; i++) {
            char c = list.charAt(i);
            if (c == '(' || c == '[') {
                depth++;
            } else if (c == ')' || c == ']') {
                depth--;
            } else if (depth == 0 && separator.test(c)) {
                parts.add(list.substring(start, i).strip());
                start = i + 1;
            }
        }
        if (depth != 0) {
            throw failure("its brackets don't match");
        }
        parts.add(list.substring(start).strip());
        return parts;
    }

    private IllegalArgumentException outside(String field, String range) {
        return failure(quote(field) + " is outside the range of " + range);
    }

    private IllegalArgumentException failure(String cause) {
        return new IllegalArgumentException("can't read " + quote(text) + " as " + type + ": " + cause);
    }
}
