package dev.vecbridge.linalg;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** The shortest least-squares solution, as that of {@code (AᵀA + δI) x = Aᵀb} for a tiny δ, in very many digits. */
final class ExactFit {
    private static final MathContext DIGITS = new MathContext(400);
    private static final BigDecimal DELTA = new BigDecimal("1e-170");

    private ExactFit() {}

    static double[] of(Plain a, Plain b) {
        int n = a.columns();
        BigDecimal[][] rows = new BigDecimal[n][n + 1];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= n; j++) {
                rows[i][j] = i == j ? DELTA : BigDecimal.ZERO;
                for (int k = 0; k < a.rows(); k++) {
                    double other = j < n ? a.get(k, j) : b.get(k, 0);
                    rows[i][j] = rows[i][j].add(new BigDecimal(a.get(k, i)).multiply(new BigDecimal(other)));
                }
            }
        }
        for (int k = 0; k < n; k++) {
            BigDecimal[] pivotRow = rows[k];
            BigDecimal pivot = pivotRow[k];
            Arrays.setAll(pivotRow, j -> pivotRow[j].divide(pivot, DIGITS));
            for (int i = 0; i < n; i++) {
                BigDecimal[] row = rows[i];
                BigDecimal factor = i == k ? BigDecimal.ZERO : row[k];
                Arrays.setAll(row, j -> row[j].subtract(factor.multiply(pivotRow[j]), DIGITS));
            }
        }
        return Arrays.stream(rows).mapToDouble(row -> row[n].doubleValue()).toArray();
    }
}
