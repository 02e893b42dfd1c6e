package dev.vecbridge.io.table;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.text.Decimals;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses a table's cells. In {@code 1,234} or {@code 1.234} the mark may be decimal or group thousands, so such a cell
 * is read as a fraction and remembered until the whole file has shown which it is.
 */
final class TableNumbers {
    static final String GIVE_THE_MARK = "Give the decimal mark (withDecimalMark)";

    private static final String GROUPS =
            "[1-9]\\d{0,2}(?<group>[.,'\u2019 \u00a0\u2009\u202f])\\d{3}(?:\\k<group>\\d{3}){0,9}";

    /** Fortran writes a D or a Q for the E. It also writes a point or a sign, which labels such as 3D6 lack. */
    private static final String FORTRAN = "(?:\\d++\\.\\d*+|\\.\\d++)[dDqQ][-+]?\\d++|\\d++[dD][-+]\\d++";

    /** Its exponents of three digits push out the letter. Few digits before one suggest a range, as in 0.25-100. */
    private static final String NO_LETTER = "(?:0?\\.[1-9]|[1-9]\\.\\d)\\d{3,}+(?<exponent>[-+][1-3]\\d\\d)";

    private static final Pattern NUMBER = Pattern.compile("[-+\u2212]?(?:" + GROUPS + "(?:(?!\\k<group>)[.,]\\d++)?"
            + "|(?:\\d++(?:\\.\\d*+|,\\d++)?|[.,]\\d++)(?:[eE][-+\u2212]?\\d++)?|" + FORTRAN + "|" + NO_LETTER + ")");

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
    private final Mark point = new Mark('.', "point");
    private final Mark comma = new Mark(',', "comma");

    private final PointColumns columns = new PointColumns();

    TableNumbers(RowScanner in, char decimalMark) {
        this.in = in;
        for (Mark mark : List.of(point, comma)) {
            mark.decimal = decimalMark == mark.symbol;
            mark.groups = decimalMark != TableSettings.UNSET && !mark.decimal;
        }
    }

    /** Tells whether a text is a number in any convention. */
    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** Returns the number in a cell of the current row, or NaN. The index is where it will be among the values. */
    double parse(int cell, int index) throws FileFormatException {
        double plain = parsePlain(in.bytes(), in.start(cell), in.end(cell), cell, index);
        if (!Double.isNaN(plain)) {
            return plain;
        }
        String text = in.cell(cell);
        Matcher number = NUMBER.matcher(text);
        if (!number.matches()) {
            return Double.NaN;
        }
        String group = number.group("group");
        String digits = withPlainExponent(text, number.start("exponent"));
        if (group != null && !digits.matches("[-+]?\\d+[.,]\\d+")) {
            if (group.equals(".") || group.equals(",")) {
                Mark mark = group.equals(".") ? point : comma;
                setDecimal(other(mark), cell);
                mark.groups = true;
            }
            digits = digits.replace(group, "");
        }
        return parsePlain(digits.getBytes(StandardCharsets.US_ASCII), 0, digits.length(), cell, index);
    }

    /**
     * Settles the doubtful cells. A point is decimal unless the file suggests otherwise, as a column such as 950, 1.200
     * does. Commas between the cells speak against that, and semicolons, as from lands of the decimal comma, for it.
     */
    void finish(TableValues values, char delimiter, int width) throws FileFormatException {
        boolean mixed = delimiter == ';'
                ? columns.anyIsMixed()
                : (delimiter != ',' || width == 1) && columns.anySuggestsGroups();
        for (Mark mark : List.of(comma, point)) {
            if (mark.groups) {
                mark.doubtful.stream().forEach(i -> values.set(i, Math.rint(1000 * values.get(i))));
            } else if (mark.firstDoubt != null && !mark.decimal && (mark.symbol == ',' || comma.decimal || mixed)) {
                throw mark.firstDoubt;
            }
        }
    }

    private static String withPlainExponent(String number, int missingLetter) {
        String text =
                missingLetter < 0 ? number : number.substring(0, missingLetter) + "e" + number.substring(missingLetter);
        return text.toLowerCase(Locale.ROOT)
                .replace('\u2212', '-')
                .replace('d', 'e')
                .replace('q', 'e');
    }

    /** Takes a number without groups. */
    private double parsePlain(byte[] text, int from, int to, int cell, int index) throws FileFormatException {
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
            return Double.NaN;
        }
        if (Double.isInfinite(value)) {
            throw in.error(cell, ColumnNames.shown(in.cell(cell)) + " is too large for a double");
        }
        if (at == to) {
            columns.addWhole(cell, value);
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
                    columns.addDoubtful(cell, value, text[to - 1] == '0');
                    doubt(mark, cell, index);
                } else {
                    setDecimal(mark, cell);
                }
            }
        }
        return value;
    }

    private void doubt(Mark mark, int cell, int index) {
        mark.doubtful.set(index);
        if (mark.firstDoubt == null) {
            mark.firstDoubt = in.error(
                    cell,
                    ColumnNames.shown(in.cell(cell)) + " is ambiguous: the " + mark.name
                            + " may be decimal or group thousands. " + GIVE_THE_MARK);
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
