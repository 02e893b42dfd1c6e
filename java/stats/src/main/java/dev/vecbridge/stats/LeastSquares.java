package dev.vecbridge.stats;

import dev.vecbridge.linalg.Dim;
import dev.vecbridge.linalg.Dyn;
import dev.vecbridge.linalg.Linalg;
import dev.vecbridge.linalg.MatNd;
import dev.vecbridge.linalg.Qrd;
import dev.vecbridge.linalg.Svdd;
import dev.vecbridge.linalg.VecNd;
import dev.vecbridge.math.SingularMatrixException;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.Sum;

/**
 * The numbers behind a regression. Every column, and the response, is scaled by a power of two to a length near 1, so
 * that units neither overflow nor decide the rank.
 *
 * <p>With full rank, either decomposition gives a first solution, and a root W of the pseudo-inverse {@code W Wᵀ} of
 * {@code XᵀX}. Steps of {@code W Wᵀ Xᵀ r}, with the sums in twice the precision, then remove the error that a large
 * residual leaves.
 */
final class LeastSquares {
    private static final int REFINEMENTS = 2;

    private final int rows;
    private final int columns;
    private final double[] entries;
    private final MatNd<Dyn, Dyn> x;
    private final int[] exponents;
    private final double[] y;
    private final int yExponent;
    private final double tolerance;

    /** The solution and the root, both for the scaled problem. */
    record Solution(VecNd<Dyn> coefficients, MatNd<Dyn, Dyn> root) {}

    LeastSquares(MatNd<?, ?> design, VecNd<?> response) {
        entries = design.toArray();
        rows = (int) design.rows();
        columns = (int) design.columns();
        x = MatNd.wrap(entries, Dim.of(rows), Dim.of(columns));
        exponents = new int[columns];
        Arrays.setAll(exponents, j -> normalize(x.column(j)));
        y = response.toArray();
        yExponent = normalize(VecNd.wrap(y));
        tolerance = Math.ulp(1.0) * Math.max(columns, 4 * Math.sqrt(rows));
    }

    Solution byQr(List<String> names) {
        Qrd<Dyn, Dyn> qr = Linalg.qr(x);
        MatNd<Dyn, Dyn> r = qr.r().as(x.columnDim(), x.columnDim());
        if (!isIndependent(r, columns)) {
            int dependent = 0;
            for (int step = Integer.highestOneBit(columns); step > 0; step /= 2) {
                dependent += dependent + step < columns && isIndependent(r, dependent + step) ? step : 0;
            }
            throw new SingularMatrixException("the feature '" + names.get(dependent)
                    + "' is a linear combination of those before it: leave it out, or fit by SVD");
        }
        return refined(qr.solve(VecNd.wrap(y)), Linalg.solveUpper(r, MatNd.identity(x.columnDim())));
    }

    Solution bySvd() {
        Svdd<Dyn, Dyn> svd = Linalg.svd(x);
        long rank = svd.rank(tolerance);
        if (rank < columns) {
            return shortest(svd, rank);
        }
        MatNd<Dyn, Dyn> root = MatNd.generate(
                x.columnDim(),
                x.columnDim(),
                (i, j) -> svd.v().get(i, j) / svd.singularValues().get(j));
        return refined(svd.solve(VecNd.wrap(y), tolerance), root);
    }

    /** Takes the solution that is shortest in the caller's units. The root is the solution for the left vectors. */
    private Solution shortest(Svdd<Dyn, Dyn> svd, long rank) {
        MatNd<Dyn, Dyn> design = x.copy();
        for (long j = rank; j < columns; j++) {
            double value = svd.singularValues().get(j);
            VecNd<Dyn> direction = svd.v().column(j);
            // The solver has its own test of the rank, which this direction might just pass.
            if (value > tolerance / 2 * direction.normInfinity()) {
                design.addProductInPlace(svd.u().column(j).asColumn(), direction.asRow(), -value);
            }
        }
        IntSummaryStatistics range = Arrays.stream(exponents).summaryStatistics();
        int middle = (range.getMin() + range.getMax()) / 2;
        MatNd<Dyn, Dyn> solved = Linalg.leastSquares(
                MatNd.generate(
                        x.rowDim(), x.columnDim(), (i, j) -> Math.scalb(design.get(i, j), exponents[(int) j] - middle)),
                MatNd.generate(
                        x.rowDim(),
                        Dim.of(rank + 1),
                        (i, j) -> j < rank ? svd.u().get(i, j) : y[(int) i]));
        MatNd<Dyn, Dyn> scaled = MatNd.generate(
                x.columnDim(), solved.columnDim(), (i, j) -> Math.scalb(solved.get(i, j), exponents[(int) i] - middle));
        return new Solution(scaled.column(rank), scaled.subMatrix(0, 0, columns, rank));
    }

    /** Turns a coefficient of the scaled problem, or its error, into the caller's units. */
    double unscaled(long column, double value) {
        return Math.scalb(value, yExponent - exponents[(int) column]);
    }

    /** Turns a residual of the scaled problem into the caller's units. */
    double unscaled(double residual) {
        return Math.scalb(residual, yExponent);
    }

    VecNd<Dyn> residuals(Solution solution) {
        double[] coefficients = solution.coefficients().toArray();
        return VecNd.generate(x.rowDim(), i -> residual((int) i, coefficients).getAsDouble());
    }

    /** Returns the root of the scaled response's sum of squares, about its mean or about 0. */
    double totalLength(boolean centered) {
        return centered
                ? Summary.of(y).spread() * Math.sqrt(rows)
                : VecNd.wrap(y).length();
    }

    boolean spansConstants(MatNd<Dyn, Dyn> root) {
        for (int j = 0; j < columns; j++) {
            if (x.get(0, j) != 0 && x.column(j).min() == x.column(j).max()) {
                return true;
            }
        }
        // Indicators of groups add up to a constant too.
        VecNd<Dyn> rest = VecNd.filled(x.rowDim(), 1);
        for (int step = 0; step <= REFINEMENTS; step++) {
            rest.subInPlace(x.mul(root.mul(root.transposeMul(x.transposeMul(rest)))));
        }
        return rest.normInfinity() < 1e-13;
    }

    private boolean isIndependent(MatNd<Dyn, Dyn> r, int count) {
        var values = Linalg.singularValues(r.subMatrix(0, 0, count, count));
        return values.min() > tolerance * values.max();
    }

    private Solution refined(VecNd<Dyn> solution, MatNd<Dyn, Dyn> root) {
        for (int step = 0; step < REFINEMENTS; step++) {
            double[] coefficients = solution.toArray();
            Sum[] gradient = Stream.generate(Sum::create).limit(columns).toArray(Sum[]::new);
            double[] rests = new double[columns];
            for (int i = 0; i < rows; i++) {
                Sum residual = residual(i, coefficients);
                double high = residual.getAsDouble();
                double low = residual.add(-high).getAsDouble();
                for (int j = 0; j < columns; j++) {
                    gradient[j].addProduct(entries[j * rows + i], high);
                    rests[j] += entries[j * rows + i] * low;
                }
            }
            VecNd<Dyn> sums = VecNd.generate(
                    x.columnDim(), j -> gradient[(int) j].add(rests[(int) j]).getAsDouble());
            solution.addInPlace(root.mul(root.transposeMul(sums)));
        }
        return new Solution(solution, root);
    }

    private Sum residual(int row, double[] coefficients) {
        Sum sum = Sum.of(y[row]);
        for (int j = 0; j < columns; j++) {
            sum.addProduct(entries[j * rows + row], -coefficients[j]);
        }
        return sum;
    }

    /** Divides by a power of two, and returns its exponent. It takes two steps, since the length may overflow. */
    private static int normalize(VecNd<Dyn> column) {
        double largest = column.normInfinity();
        if (largest == 0) {
            return 0;
        }
        int first = Math.getExponent(largest);
        int second = Math.getExponent(column.mulInPlace(Math.scalb(1.0, -first)).length());
        column.mulInPlace(Math.scalb(1.0, -second));
        return first + second;
    }
}
