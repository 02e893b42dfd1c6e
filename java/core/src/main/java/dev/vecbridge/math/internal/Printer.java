package dev.vecbridge.math.internal;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes the text of values. It is the same in every locale, and {@link Parser} must read it for ever. */
public final class Printer {
    private Printer() {}

    /** The text of a matrix's entries. */
    public interface Cells {
        /** Returns one entry's text. */
        String get(int row, int column);
    }

    /** Returns {@code name(a, b, c)}. Java prints a number with just the digits that read back as it. */
    public static String call(String name, Object... arguments) {
        return Arrays.stream(arguments).map(String::valueOf).collect(Collectors.joining(", ", name + "(", ")"));
    }

    /** Returns a line in square brackets for each row, with the decimal points of each column aligned. */
    public static String table(int rows, int columns, Cells cells) {
        int[] before = new int[columns];
        int[] after = new int[columns];
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows; row++) {
                String cell = cells.get(row, column);
                before[column] = Math.max(before[column], point(cell));
                after[column] = Math.max(after[column], cell.length() - point(cell));
            }
        }
        StringJoiner lines = new StringJoiner("\n");
        for (int row = 0; row < rows; row++) {
            StringJoiner line = new StringJoiner("  ", "[ ", " ]");
            for (int column = 0; column < columns; column++) {
                String cell = cells.get(row, column);
                String indented = " ".repeat(before[column] - point(cell)) + cell;
                line.add(indented + " ".repeat(before[column] + after[column] - indented.length()));
            }
            lines.add(line.toString());
        }
        return lines.toString();
    }

    private static int point(String number) {
        int point = number.indexOf('.');
        return point < 0 ? number.length() : point;
    }
}
