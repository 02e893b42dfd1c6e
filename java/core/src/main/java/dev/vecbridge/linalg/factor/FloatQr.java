package dev.vecbridge.linalg.factor;

import dev.vecbridge.kernel.dense.FloatBlock;
import dev.vecbridge.kernel.dense.FloatWorkspace;
import dev.vecbridge.linalg.ops.FloatAccess;
import dev.vecbridge.linalg.ops.FloatEntries;
import dev.vecbridge.linalg.ops.FloatNorms;
import dev.vecbridge.linalg.ops.FloatProducts;
import dev.vecbridge.linalg.ops.FloatRange;
import dev.vecbridge.linalg.ops.FloatTriangles;
import dev.vecbridge.linalg.ops.Shifts;
import dev.vecbridge.math.SingularMatrixException;

/** The QR factorization by Householder reflections, a panel at a time. */
public final class FloatQr {
    /** The shape of the matrix. */
    private final FloatBlock shape;

    final FloatReflections q;

    /** The R of the scaled matrix. */
    final FloatBlock r;

    private final Shifts columns;

    /** Whether the columns are known to be dependent, whatever the diagonal of R shows. */
    private final boolean dependent;

    FloatQr(FloatBlock shape, FloatReflections q, FloatBlock r, Shifts columns) {
        this(shape, q, r, columns, false);
    }

    private FloatQr(FloatBlock shape, FloatReflections q, FloatBlock r, Shifts columns, boolean dependent) {
        this.dependent = dependent;
        this.shape = shape;
        this.q = q;
        this.r = r;
        this.columns = columns;
    }

    /** Factors a matrix of any shape. */
    public static FloatQr of(FloatBlock matrix) {
        FloatBlock a = FloatEntries.workingCopy(matrix);
        Shifts columns = FloatRange.ofColumns(a, FloatChecks.MATRIX, Shifts.NONE, FloatRange::safe);
        FloatRange.shift(a, Shifts.NONE, columns);
        int steps = Math.min(a.height(), a.width());
        FloatBlock r = FloatBlock.zeros(steps, a.columns());
        FloatReflections q = new FloatReflections(a.columnRange(0, steps));
        float[] taus = new float[steps];
        float[] room = q.roomFor(a);
        FloatWorkspace work = new FloatWorkspace();
        for (int first = 0; first < steps; first += FloatReflections.PANEL) {
            int end = Math.min(steps, first + FloatReflections.PANEL);
            for (int j = first; j < end; j++) {
                FloatBlock v = a.part(j, j, a.rows() - j, 1);
                FloatReflector reflector = FloatReflector.of(v);
                taus[j] = reflector.tau();
                r.set(j, j, reflector.beta());
                FloatBlock rest = a.part(j, j + 1L, a.rows() - j, end - j - 1L);
                FloatBlock projected = FloatBlock.of(room, rest.columns(), 1);
                FloatProducts.multiply(1, rest.transposed(), v, 0, projected, work);
                FloatProducts.multiply(-taus[j], v, projected.transposed(), 1, rest, work);
                FloatBlock above = a.part(0, j, j, 1);
                FloatEntries.copy(above, r.part(0, j, j, 1));
                FloatEntries.fill(above, 0);
            }
            q.complete(first, taus, work);
            q.applyPanel(first, true, a.from(first, end), room, work);
        }
        FloatEntries.copy(a.rowRange(0, steps).from(0, steps), r.from(0, steps));
        return new FloatQr(a, q, r, columns);
    }

    /**
     * Returns these factors, which then refuse to solve if the columns are exactly dependent. The diagonal of R hides
     * that when a column is the small difference of long ones.
     *
     * @param matrix what was factored, with its columns in any order
     */
    public FloatQr checkedAgainst(FloatBlock matrix) {
        if (r.isEmpty() || r.rows() < r.columns()) {
            return this;
        }
        FloatBlock lengths = FloatEntries.generated(r.columns(), 1, (i, j) -> length(i));
        boolean hidden = FloatNearness.isTriangleNearlySingular(r, lengths, shape.rows())
                && !showsDependence()
                && ExactRank.areDependent(matrix.height(), matrix.width(), matrix::get);
        return hidden ? new FloatQr(shape, q, r, columns, true) : this;
    }

    /** Returns the length of a column of R, or no finite number if its diagonal entry is as good as zero. */
    private double length(long column) {
        double last = Math.abs(r.get(column, column));
        double unit = 1 / last;
        double sum = 1;
        for (long i = 0; i < column; i++) {
            double share = unit * r.get(i, column);
            sum += share * share;
        }
        return last * Math.sqrt(sum);
    }

    private boolean showsDependence() {
        double tolerance = FloatChecks.rankTolerance(shape.rows(), shape.columns());
        for (long j = 0; j < r.columns(); j++) {
            if (j == r.rows() || Math.abs(r.get(j, j)) <= tolerance * FloatNorms.euclidean(r.part(0, j, j, 1))) {
                return true;
            }
        }
        return false;
    }

    /** Returns the first columns of Q, at least as many as R has rows. */
    public FloatBlock q(long count) {
        FloatBlock result = FloatEntries.identity(shape.rows(), count);
        q.form(result);
        return result;
    }

    /** Returns R, which has no more rows than columns. */
    public FloatBlock r() {
        return FloatRange.shift(FloatEntries.copyOf(r), Shifts.NONE, columns.negated());
    }

    /** Returns the x that brings {@code a x} closest to {@code b}, if the columns are independent. */
    public FloatBlock solve(FloatBlock b) {
        FloatAccess.operands(b.rows() == shape.rows(), "solving", shape, b);
        if (dependent || showsDependence()) {
            throw new SingularMatrixException("the " + shape.shape() + " matrix is singular: its columns are"
                    + " dependent to working precision. Linalg.leastSquares gives the shortest solution");
        }
        return FloatScaledSolver.solve(Shifts.NONE, columns, b, c -> {
            q.applyTransposed(c);
            FloatBlock x = FloatEntries.copyOf(c.rowRange(0, r.rows()));
            FloatTriangles.solveUpper(r, false, x, new FloatWorkspace());
            return x;
        });
    }
}
