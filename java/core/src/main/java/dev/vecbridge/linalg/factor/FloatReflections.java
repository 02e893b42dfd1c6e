package dev.vecbridge.linalg.factor;

import dev.vecbridge.kernel.dense.FloatBlock;
import dev.vecbridge.kernel.dense.FloatWorkspace;
import dev.vecbridge.linalg.ops.FloatEntries;
import dev.vecbridge.linalg.ops.FloatProducts;

/**
 * An orthogonal matrix Q as a product of reflections. Each panel of them is applied at once as {@code I - V T Vᵀ}, the
 * compact WY form of Schreiber and Van Loan.
 */
final class FloatReflections {
    static final int PANEL = 32;

    /** Column j has the vector of reflection j from row j on, and zeros above. */
    private final FloatBlock vectors;

    /** The triangles T, side by side. */
    private final FloatBlock triangles;

    /** Starts on vectors that are yet to be written. Each panel needs {@link #complete} before it is used. */
    FloatReflections(FloatBlock vectors) {
        this.vectors = vectors;
        triangles = FloatBlock.zeros(Math.min(PANEL, vectors.columns()), vectors.columns());
    }

    static FloatReflections of(FloatBlock vectors, float[] taus) {
        FloatReflections reflections = new FloatReflections(vectors);
        FloatWorkspace work = new FloatWorkspace();
        for (int first = 0; first < vectors.columns(); first += PANEL) {
            reflections.complete(first, taus, work);
        }
        return reflections;
    }

    private FloatBlock panel(int first) {
        return vectors.part(first, first, vectors.rows() - first, Math.min(PANEL, vectors.columns() - first));
    }

    /** Makes the triangle of the panel that starts at a column. */
    void complete(int first, float[] taus, FloatWorkspace work) {
        FloatBlock v = panel(first);
        int n = v.width();
        float[] gram = new float[n * n];
        FloatProducts.multiply(1, v.transposed(), v, 0, FloatBlock.of(gram, n, n), work);
        float[] t = new float[n * n];
        for (int j = 0; j < n; j++) {
            for (int k = 0; k < j; k++) {
                float factor = -taus[first + j] * gram[j * n + k];
                for (int i = 0; i <= k; i++) {
                    t[j * n + i] += factor * t[k * n + i];
                }
            }
            t[j * n + j] = taus[first + j];
        }
        FloatEntries.copy(FloatBlock.of(t, n, n), triangles.part(0, first, n, n));
    }

    /** Multiplies {@code c}, which has the rows from {@code first} on, by one panel or its transpose. */
    void applyPanel(int first, boolean transpose, FloatBlock c, float[] room, FloatWorkspace work) {
        FloatBlock v = panel(first);
        FloatBlock t = triangles.part(0, first, v.columns(), v.columns());
        FloatBlock both = FloatBlock.of(room, v.columns(), 2 * c.columns());
        FloatBlock projected = both.columnRange(0, c.columns());
        FloatBlock weighted = both.from(0, c.columns());
        FloatProducts.multiply(1, v.transposed(), c, 0, projected, work);
        FloatProducts.multiply(1, transpose ? t.transposed() : t, projected, 0, weighted, work);
        FloatProducts.multiply(-1, v, weighted, 1, c, work);
    }

    /** Tells whether one of the factors is a reflection, and not the identity. */
    boolean isReflection(int index) {
        return triangles.get(index % PANEL, index) != 0;
    }

    /** Returns the room that {@link #applyPanel} needs. */
    float[] roomFor(FloatBlock c) {
        return FloatBlock.newArray(triangles.rows(), 2 * c.columns());
    }

    /** {@code c = Qᵀ c}. */
    void applyTransposed(FloatBlock c) {
        float[] room = roomFor(c);
        FloatWorkspace work = new FloatWorkspace();
        for (int first = 0; first < vectors.columns(); first += PANEL) {
            applyPanel(first, true, c.from(first, 0), room, work);
        }
    }

    /** {@code c = Q c}. */
    void apply(FloatBlock c) {
        applyBackwards(c, false);
    }

    /** Turns the first columns of the identity, at least one for each reflection, into those of Q. */
    void form(FloatBlock identity) {
        applyBackwards(identity, true);
    }

    private void applyBackwards(FloatBlock c, boolean isIdentity) {
        float[] room = roomFor(c);
        FloatWorkspace work = new FloatWorkspace();
        for (int first = Math.floorDiv(vectors.width() - 1, PANEL) * PANEL; first >= 0; first -= PANEL) {
            applyPanel(first, false, c.from(first, isIdentity ? first : 0), room, work);
        }
    }
}
