package dev.vecbridge.io.table;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.text.Decimals;
import dev.vecbridge.io.text.DoubleList;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses a table's cells. In {@code 1,234} or {@code 1.234} the mark may be decimal or group thousands, so such a cell
 * is read as a fraction and remembered until the whole file has shown which it is.
 */
final class TableNumbers {
    private static final String GROUPS =
            "[1-9]\\d{0,2}(?<group>[.,'\u2019 \u00a0\u2009\u202f])\\d{3}(?:\\k<group>\\d{3}){0,9}";
    private static final Pattern NUMBER = Pattern.compile("[-+\u2212]?(?:" + GROUPS + "(?:(?!\\k<group>)[.,]\\d++)?"
            + "|(?:\\d++(?:\\.\\d*+|,\\d++)?|[.,]\\d++)(?:[eE][-+\u2212]?\\d++)?)");

    /** What the file has shown of the point or the comma. */
    private static final class Mark {
        final char symbol;
        final String name;
        final BitSet doubtful = new BitSet();
        boolean decimal;
        boolean groups;

        @Nullable
        FileFormatException firstDoubt;

        Mark(char symbol, String name) {
            this.symbol = symbol;
            this.name = name;
        }
    }

    private final RowScanner in;
    private final DoubleList values;
    private final Mark point = new Mark('.', "point");
    private final Mark comma = new Mark(',', "comma");

    /** The columns with a whole number, and those with a doubtful point. */
    private final BitSet wholeColumns = new BitSet();

    private final BitSet doubtfulColumns = new BitSet();

    TableNumbers(RowScanner in, DoubleList values, char decimalMark) {
        this.in = in;
        this.values = values;
        for (Mark mark : List.of(point, comma)) {
            mark.decimal = decimalMark == mark.symbol;
            mark.groups = decimalMark != TableSettings.UNSET && !mark.decimal;
        }
    }

    /** Tells whether a text is a number in any convention. */
    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** Adds the value of a cell of the current row, or returns false if it is no number. */
    boolean add(int cell) throws FileFormatException {
        if (addPlain(in.bytes(), in.start(cell), in.end(cell), cell)) {
            return true;
        }
        String text = in.cell(cell);
        Matcher number = NUMBER.matcher(text);
        if (!number.matches()) {
            return false;
        }
        String group = number.group("group");
        String digits = text.replace('\u2212', '-');
        if (group != null && !digits.matches("[-+]?\\d+[.,]\\d+")) {
            if (group.equals(".") || group.equals(",")) {
                Mark mark = group.equals(".") ? point : comma;
                setDecimal(other(mark), cell);
                mark.groups = true;
            }
            digits = digits.replace(group, "");
        }
        return addPlain(digits.getBytes(StandardCharsets.US_ASCII), 0, digits.length(), cell);
    }

    /**
     * Settles the doubtful cells. A point is decimal unless the file suggests otherwise, as it does when it has
     * semicolons, like those from lands of the decimal comma, and a column such as 950, 1.200.
     */
    void finish(boolean semicolons) throws FileFormatException {
        for (Mark mark : List.of(comma, point)) {
            if (mark.groups) {
                double[] all = values.array();
                mark.doubtful.stream().forEach(i -> all[i] = Math.rint(1000 * all[i]));
            } else if (mark.firstDoubt != null
                    && !mark.decimal
                    && (mark.symbol == ','
                            || comma.decimal
                            || (semicolons && wholeColumns.intersects(doubtfulColumns)))) {
                throw mark.firstDoubt;
            }
        }
    }

    /** Takes a number without groups. */
    private boolean addPlain(byte[] text, int from, int to, int cell) throws FileFormatException {
        int first = Decimals.skipSign(text, from, to);
        int at = first;
        while (at < to && Decimals.isDigit(text[at])) {
            at++;
        }
        boolean hasComma = at + 1 < to && text[at] == ',' && Decimals.isDigit(text[at + 1]);
        if (hasComma) {
            text[at] = '.';
        }
        double value = Decimals.parse(text, from, to);
        if (hasComma) {
            text[at] = ',';
        }
        if (Double.isNaN(value)) {
            return false;
        }
        if (Double.isInfinite(value)) {
            throw in.error(cell, ColumnNames.shown(in.cell(cell)) + " is too large for a double");
        }
        if (at == to) {
            wholeColumns.set(cell);
        } else if (hasComma || text[at] == '.') {
            Mark mark = hasComma ? comma : point;
            if (!mark.decimal) {
                boolean mayGroup = at > first
                        && at - first <= 3
                        && text[first] != '0'
                        && to - at == 4
                        && Decimals.isDigit(text[at + 1])
                        && Decimals.isDigit(text[at + 2]);
                if (mayGroup) {
                    doubt(mark, cell);
                } else {
                    setDecimal(mark, cell);
                }
            }
        }
        values.add(value);
        return true;
    }

    private void doubt(Mark mark, int cell) {
        mark.doubtful.set(values.size());
        doubtfulColumns.set(cell);
        if (mark.firstDoubt == null) {
            mark.firstDoubt = in.error(
                    cell,
                    ColumnNames.shown(in.cell(cell)) + " is ambiguous: the " + mark.name
                            + " may be decimal or group thousands. Give the decimal mark");
        }
    }

    private void setDecimal(Mark mark, int cell) throws FileFormatException {
        if (other(mark).decimal) {
            throw in.error(
                    cell,
                    ColumnNames.shown(in.cell(cell)) + " doesn't fit a table whose decimal mark is the "
                            + other(mark).name);
        }
        mark.decimal = true;
    }

    private Mark other(Mark mark) {
        return mark.symbol == '.' ? comma : point;
    }
}
