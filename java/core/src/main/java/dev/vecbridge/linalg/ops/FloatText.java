package dev.vecbridge.linalg.ops;

import dev.vecbridge.kernel.dense.FloatBlock;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Vectors and matrices as text, which is the same in every locale. */
public final class FloatText {
    /** The most rows or columns that a summary shows. */
    private static final int SHOWN = 20;

    /** Stands among the shown indices for those that are left out. */
    private static final long GAP = -1;

    private static final String ELLIPSIS = "...";

    /** Stricter than {@link Float#parseFloat}, which takes hexadecimal numbers and a letter at the end. */
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(?:(?:\\d++(?:\\.\\d*+)?|\\.\\d++)(?:[eE][+-]?\\d++)?|Infinity|NaN)");

    private FloatText() {}

    /** Returns the entries of a vector with a separator between them, each with the digits to read it back exactly. */
    public static String join(FloatBlock vector, String separator) {
        StringJoiner text = new StringJoiner(separator);
        for (long i = 0; i < vector.rows(); i++) {
            text.add(Float.toString(vector.get(i, 0)));
        }
        return text.toString();
    }

    /** Reads one line of numbers. */
    public static FloatBlock parse(String text, char separator) {
        if (text.isBlank() && text.indexOf(separator) < 0) {
            return FloatBlock.zeros(0, 1);
        }
        String[] fields = text.split(String.valueOf(separator), -1);
        return FloatEntries.generated(fields.length, 1, (i, j) -> {
            String field = fields[(int) i].strip();
            boolean isNumber = NUMBER.matcher(field).matches();
            float value = isNumber ? Float.parseFloat(field) : 0;
            if (!isNumber || (Float.isInfinite(value) && !field.endsWith("y"))) {
                String quoted = field.length() > 40 ? field.substring(0, 40) + ELLIPSIS : field;
                throw new NumberFormatException("field " + (i + 1) + " of " + fields.length + " is '" + quoted
                        + "', which is " + (isNumber ? "too large for a float" : "not a number"));
            }
            return value;
        });
    }

    /** Returns a vector in brackets, without the middle of a long one. */
    public static String summarizeVector(FloatBlock vector) {
        if (!isReadable(vector)) {
            return unreadable(vector);
        }
        StringJoiner text = new StringJoiner(", ", "[", "]");
        for (long i : indices(vector.rows(), SHOWN)) {
            text.add(i == GAP ? ELLIPSIS : Float.toString(vector.get(i, 0)));
        }
        return text.toString();
    }

    /** Returns a matrix as aligned rows, without the middle of a large one. */
    public static String summarizeMatrix(FloatBlock a) {
        return isReadable(a) ? align(a, SHOWN, value -> Float.toString(value)) : unreadable(a);
    }

    /** Returns all of a matrix as aligned rows, with a fixed number of decimals. */
    public static String format(FloatBlock a, int decimals) {
        if (decimals < 0 || decimals > 100) {
            throw new IllegalArgumentException("the number of decimals must be from 0 to 100, not " + decimals);
        }
        String pattern = "%." + decimals + "f";
        return align(
                FloatAccess.readable(a), FloatBlock.MAX_ENTRIES, value -> String.format(Locale.ROOT, pattern, value));
    }

    private static String align(FloatBlock a, int limit, Function<Float, String> format) {
        if (a.isEmpty()) {
            return "[" + a.shape() + "]";
        }
        long[] rows = indices(a.rows(), limit);
        StringBuilder[] lines = new StringBuilder[rows.length];
        Arrays.setAll(lines, i -> new StringBuilder("["));
        for (long j : indices(a.columns(), limit)) {
            List<String> cells = Arrays.stream(rows)
                    .mapToObj(i -> i == GAP || j == GAP ? ELLIPSIS : format.apply(a.get(i, j)))
                    .toList();
            int before = cells.stream().mapToInt(FloatText::point).max().orElse(0);
            int after = cells.stream()
                    .mapToInt(cell -> cell.length() - point(cell))
                    .max()
                    .orElse(0);
            for (int i = 0; i < rows.length; i++) {
                String cell = cells.get(i);
                lines[i].repeat(' ', before - point(cell) + (j == 0 ? 0 : 2))
                        .append(cell)
                        .repeat(' ', after - (cell.length() - point(cell)));
            }
        }
        return String.join("]\n", lines) + "]";
    }

    /** Returns where the decimal point is, or would be. */
    private static int point(String cell) {
        int point = cell.indexOf('.');
        return point < 0 ? cell.length() : point;
    }

    private static long[] indices(long size, int limit) {
        long[] indices = new long[(int) Math.min(size, limit + 1L)];
        int half = limit / 2;
        Arrays.setAll(indices, i -> size <= limit || i < half ? i : i == half ? GAP : size - (indices.length - i));
        return indices;
    }

    private static boolean isReadable(FloatBlock a) {
        return a.memory().isAccessibleBy(Thread.currentThread())
                && a.memory().scope().isAlive();
    }

    private static String unreadable(FloatBlock a) {
        return "[" + a.shape() + " in memory that is closed or another thread's]";
    }
}
