package dev.vecbridge.io.table;

import dev.vecbridge.io.FileFormatException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a spreadsheet's row of totals or averages. Its label would be refused as text, but not where it stands in a
 * column that wasn't chosen. A label alone proves nothing, so a number must fit too. Any sample may lie near the mean,
 * and "Average" is a common rating, so an average must also end the table, or each of several groups.
 */
final class Totals {
    private static final String SUMMARY = "(grand |sub-?)?(tota+l(e|es|i|s|t|en)?|sum(s|a|ma|me|men)?|somm[ae]"
            + "|gesamt\\p{L}*+|average|avg|mean|mittelwert|moyenne|media|итого|合计|合計|합계)";
    private static final Pattern LABEL = Pattern.compile("(?iu)#? ?" + SUMMARY + "(?![\\p{L}_]).*");

    /** What may follow an average at the foot of a table. */
    private static final Pattern FOOT = Pattern.compile(
            "(?iu)(median|mode|min(imum)?|max(imum)?|range|count|n|s\\.?[de]|sem|st(d|dev|andard)?|var(iance)?)\\b.*");

    /** Totals are often rounded. */
    private static final double TOLERANCE = 0.01;

    /** Reading every label would slow a long table, and a rating shows itself early. */
    private static final int WATCHED_ROWS = 1000;

    /** The sums and extremes of some rows, without their gaps. */
    private static final class Sums {
        final double[] sums;
        final double[] least;
        final double[] greatest;
        final int[] counts;

        Sums(int columns) {
            sums = new double[columns];
            least = new double[columns];
            greatest = new double[columns];
            counts = new int[columns];
        }

        void add(double[] row) {
            for (int j = 0; j < sums.length; j++) {
                if (!Double.isNaN(row[j])) {
                    least[j] = counts[j] == 0 || row[j] < least[j] ? row[j] : least[j];
                    greatest[j] = counts[j] == 0 || row[j] > greatest[j] ? row[j] : greatest[j];
                    sums[j] += row[j];
                    counts[j]++;
                }
            }
        }

        void clear() {
            Arrays.fill(sums, 0);
            Arrays.fill(counts, 0);
        }

        /** Tells whether any number of a row is the sum, or the mean, of its column. */
        boolean fits(double[] row, boolean mean) {
            for (int j = 0; j < sums.length; j++) {
                double expected = mean ? sums[j] / counts[j] : sums[j];
                if (counts[j] > 1 && Math.abs(row[j] - expected) <= TOLERANCE * Math.abs(expected)) {
                    return true;
                }
            }
            return false;
        }

        /** Tells whether any number of a row is near the mean, compared with the spread of its column. */
        boolean isCentral(double[] row) {
            return IntStream.range(0, sums.length)
                    .anyMatch(j -> Math.abs(row[j] - sums[j] / counts[j]) < 2 * TOLERANCE * (greatest[j] - least[j]));
        }
    }

    private final RowScanner in;
    private final int[] others;
    private final Sums all;

    /** The rows since the last one with such a label. */
    private final Sums group;

    private int rows;
    private int averages;
    private boolean atFoot;
    private boolean isRating;

    /** Whether the last average fits only as any value would, in a column that hardly varies. */
    private boolean isLoose;

    private @Nullable FileFormatException firstAverage;

    Totals(RowScanner in, int[] chosen, BitSet used) {
        this.in = in;
        BitSet rest = (BitSet) used.clone();
        Arrays.stream(chosen).forEach(rest::clear);
        others = rest.stream().toArray();
        all = new Sums(others.length == 0 ? 0 : chosen.length);
        group = new Sums(all.sums.length);
    }

    /** Tells whether the current row, which has these numbers, is labelled as a total or an average, and is one. */
    boolean sumsUp(double[] row) {
        return LABEL.matcher(in.cell(0)).matches() && (all.fits(row, false) || all.fits(row, true));
    }

    /** Checks the current row, which has these numbers. */
    void check(double[] row) throws FileFormatException {
        boolean total = all.fits(row, false);
        boolean average = all.fits(row, true) || group.fits(row, true);
        int label = total || average || rows++ < WATCHED_ROWS ? find(LABEL) : -1;
        if (label < 0) {
            atFoot = atFoot && find(FOOT) >= 0;
            isRating |= isLoose && !atFoot;
            group.add(row);
        } else if (total && !isRating) {
            throw refusal(label);
        } else {
            firstAverage = firstAverage == null ? refusal(label) : firstAverage;
            isRating |= !average && !atFoot;
            isLoose = !all.isCentral(row) && !group.isCentral(row);
            atFoot = true;
            averages++;
            group.clear();
        }
        all.add(row);
    }

    /** Ends the table. */
    void finish() throws FileFormatException {
        if (firstAverage != null && !isRating && (atFoot || averages > 1)) {
            throw firstAverage;
        }
    }

    private int find(Pattern label) {
        for (int column : others) {
            if (label.matcher(in.cell(column)).matches()) {
                return column;
            }
        }
        return -1;
    }

    private FileFormatException refusal(int column) {
        return in.error(
                column,
                ColumnNames.shown(in.cell(column)) + " sums up the rows above it, and is no sample: delete the row, or "
                        + "put # before it. If it is a sample, turn this check off (withTotalsCheck)");
    }
}
