package dev.vecbridge.kernel.quaternion;

import dev.vecbridge.kernel.stage.FloatLoop;
import dev.vecbridge.kernel.vector.FloatVectorLoops;
import dev.vecbridge.math.internal.Scalars;

/** Interpolates staged quaternions by the method of {@code slerp.c}, which explains it. */
final class FloatSlerp {
    private static final float[] ARC_TANGENT = new float[Float.BYTES == 4 ? 9 : 20];
    private static final float[] COSINE = wave(0);
    private static final float[] SINE = wave(1);
    private static final float QUARTER_TURN = (float) (Math.PI / 2);

    static {
        for (int k = 0; k < ARC_TANGENT.length; k++) {
            ARC_TANGENT[k] = (float) (1.0 / (2 * k + 1));
        }
    }

    private FloatSlerp() {}

    /** The zero quaternion counts as the identity. */
    static void toUnit(float[] q, int count) {
        FloatVectorLoops.NORMALIZE4.runStaged(q, q, q, q, count, FloatLoop.NONE);
        for (int i = 0; i < count; i++) {
            if (q[4 * i + 3] == 0 && q[4 * i] == 0 && q[4 * i + 1] == 0 && q[4 * i + 2] == 0) {
                q[4 * i + 3] = 1;
            }
        }
    }

    /** Replaces each unit quaternion of {@code a} with the one at its time on the way to that of {@code b}. */
    static void between(float[] a, float[] b, float[] times, int count) {
        for (int i = 0; i < count; i++) {
            float ax = a[4 * i];
            float ay = a[4 * i + 1];
            float az = a[4 * i + 2];
            float aw = a[4 * i + 3];
            float bx = b[4 * i];
            float by = b[4 * i + 1];
            float bz = b[4 * i + 2];
            float bw = b[4 * i + 3];
            float side = Math.copySign(1, ax * bx + ay * by + az * bz + aw * bw + 0);
            float mx = side * bx + ax;
            float my = side * by + ay;
            float mz = side * bz + az;
            float mw = side * bw + aw;
            float dx = side * bx - ax;
            float dy = side * by - ay;
            float dz = side * bz - az;
            float dw = side * bw - aw;

            float cosine = Scalars.sqrt(mx * mx + my * my + mz * mz + mw * mw);
            float sine = Scalars.sqrt(dx * dx + dy * dy + dz * dz + dw * dw + Float.MIN_NORMAL);
            float tangent = sine / (cosine + 2);
            float angle = (4 * times[i] - 2) * tangent * series(ARC_TANGENT, tangent);
            boolean near = Math.abs(angle) <= QUARTER_TURN;
            float along = (near ? series(COSINE, angle) : (float) Math.cos(angle)) / cosine;
            float across = (near ? series(SINE, angle) * angle : (float) Math.sin(angle)) / sine;
            a[4 * i] = mx * along + dx * across;
            a[4 * i + 1] = my * along + dy * across;
            a[4 * i + 2] = mz * along + dz * across;
            a[4 * i + 3] = mw * along + dw * across;
        }
    }

    /** Sums an alternating series in even powers. */
    private static float series(float[] terms, float x) {
        float sum = 0;
        for (int k = terms.length - 1; k >= 0; k--) {
            sum = terms[k] - x * x * sum;
        }
        return sum;
    }

    private static float[] wave(int odd) {
        float[] terms = new float[Float.BYTES == 4 ? 7 : 11];
        double term = 1;
        for (int k = 0; k < terms.length; k++) {
            terms[k] = (float) term;
            term /= (2 * k + odd + 1) * (2 * k + odd + 2);
        }
        return terms;
    }
}
