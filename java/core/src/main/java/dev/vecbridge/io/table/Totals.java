package dev.vecbridge.io.table;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.text.DoubleList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Pattern;

/**
 * Finds a spreadsheet's row of totals or averages. Its label would be refused as text, but not where it stands in a
 * column that wasn't chosen. A label alone proves nothing, so a number must fit too.
 */
final class Totals {
    private static final Pattern LABEL =
            Pattern.compile("(?iu)(grand |sub-?)?(tota+l\\p{L}*|sum\\p{L}{0,2}|somm[ae]|gesamt\\p{L}*"
                    + "|average|avg|mean|mittelwert|moyenne|media|итого|合计|合計|합계)(?!\\p{L}).*");

    /** Totals are often rounded. */
    private static final double TOLERANCE = 0.01;

    private final int[] others;
    private final double[] sums;
    private long rows;

    Totals(int[] chosen, BitSet used) {
        BitSet rest = (BitSet) used.clone();
        Arrays.stream(chosen).forEach(rest::clear);
        others = rest.stream().toArray();
        sums = new double[others.length == 0 ? 0 : chosen.length];
    }

    /** Checks the current row, whose numbers are the last in the list. */
    void check(RowScanner in, DoubleList values) throws FileFormatException {
        boolean fits = false;
        for (int j = 0; j < sums.length; j++) {
            double value = values.get(values.size() - sums.length + j);
            fits |= rows > 1 && (isNear(value, sums[j]) || isNear(value, sums[j] / (double) rows));
            sums[j] += value;
        }
        rows++;
        for (int i = 0; fits && i < others.length; i++) {
            if (LABEL.matcher(in.cell(others[i])).matches()) {
                throw in.error(
                        others[i],
                        ColumnNames.shown(in.cell(others[i]))
                                + " sums up the rows above it, and is no sample: delete the row, or put # before it");
            }
        }
    }

    private static boolean isNear(double value, double expected) {
        return Math.abs(value - expected) <= TOLERANCE * Math.abs(expected);
    }
}
