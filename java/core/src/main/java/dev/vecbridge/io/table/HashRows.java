package dev.vecbridge.io.table;

import dev.vecbridge.io.FileFormatException;
import java.util.stream.IntStream;

/**
 * Tells a comment from a row whose label begins with a number sign, such as {@code #ff0000} or {@code #1}. The question
 * arises only in a table whose first column is text.
 */
final class HashRows {
    private HashRows() {}

    /**
     * Tells whether the current row, which begins with a number sign, is data.
     *
     * @throws FileFormatException if it could as well be either
     */
    static boolean isData(RowScanner in, TableLayout layout, int[] chosen) throws FileFormatException {
        boolean spaces = layout.delimiter == RowScanner.WHITE_SPACE;
        boolean fits = in.count() >= layout.width && in.width() <= layout.width;
        int words = CellText.words(in.cell(0));
        boolean word = hasLabel(in) && words == 1;
        if (!hasNumber(in)) {
            return fits && word && IntStream.of(chosen).allMatch(i -> CellText.mayBeValue(in.cell(i)));
        }
        if (fits && hasLabel(in) && words <= 2 && !isLike(in.cell(0).substring(1), layout.someLabel)) {
            return true;
        }
        // Prose may have as many words as the table has columns, but not a number under each of its numbers.
        boolean prose = !hasLabel(in)
                && fits
                && !layout.numberColumns.stream().allMatch(i -> i >= in.count() || CellText.mayBeValue(in.cell(i)));
        if ((fits && !prose) || (word && !spaces)) {
            throw in.error(
                    0,
                    ColumnNames.shown(in.cell(0))
                            + " may begin a comment or a row. Say whether # marks comments (withComments)");
        }
        return false;
    }

    /** A date or a code of the same form as the other labels suggests a row that was commented out. */
    private static boolean isLike(String label, String other) {
        return label.length() == other.length()
                && IntStream.range(0, label.length())
                        .allMatch(i -> label.charAt(i) == other.charAt(i)
                                || (Character.isDigit(label.charAt(i)) && Character.isDigit(other.charAt(i))));
    }

    /** Tells whether text follows the number sign at once. */
    static boolean hasLabel(RowScanner in) {
        return in.end(0) > 1 && in.bytes()[1] != ' ' && in.bytes()[1] != '\t';
    }

    static boolean hasNumber(RowScanner in) {
        return IntStream.range(1, in.count()).anyMatch(i -> TableNumbers.isNumber(in.cell(i)));
    }
}
