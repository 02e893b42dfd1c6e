package dev.vecbridge.kernel.quaternion;

import static dev.vecbridge.kernel.dispatch.FloatFields.FIELD;
import static dev.vecbridge.kernel.dispatch.FloatFields.SIZE;

import dev.vecbridge.math.internal.Scalars;
import java.lang.foreign.MemorySegment;

/** One interpolation by the method of {@code slerp.c}, which explains it. */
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

    static void between(MemorySegment a, long from, MemorySegment b, long target, float t, MemorySegment dst, long to) {
        float ax = a.get(FIELD, from);
        float ay = a.get(FIELD, from + SIZE);
        float az = a.get(FIELD, from + 2 * SIZE);
        float aw = a.get(FIELD, from + 3 * SIZE);
        float bx = b.get(FIELD, target);
        float by = b.get(FIELD, target + SIZE);
        float bz = b.get(FIELD, target + 2 * SIZE);
        float bw = b.get(FIELD, target + 3 * SIZE);
        float aRange = Scalars.rangeScale(squaredLength(ax, ay, az, aw, 1));
        float aLength = Scalars.sqrt(squaredLength(ax, ay, az, aw, aRange));
        float bRange = Scalars.rangeScale(squaredLength(bx, by, bz, bw, 1));
        float bLength = Scalars.sqrt(squaredLength(bx, by, bz, bw, bRange));
        // The zero quaternion counts as the identity.
        ax = aLength == 0 ? 0 : ax * aRange / aLength;
        ay = aLength == 0 ? 0 : ay * aRange / aLength;
        az = aLength == 0 ? 0 : az * aRange / aLength;
        aw = aLength == 0 ? 1 : aw * aRange / aLength;
        bx = bLength == 0 ? 0 : bx * bRange / bLength;
        by = bLength == 0 ? 0 : by * bRange / bLength;
        bz = bLength == 0 ? 0 : bz * bRange / bLength;
        bw = bLength == 0 ? 1 : bw * bRange / bLength;

        float side = ax * bx + ay * by + az * bz + aw * bw < 0 ? -1 : 1;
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
        float angle = (4 * t - 2) * tangent * series(ARC_TANGENT, tangent);
        boolean near = Math.abs(angle) <= QUARTER_TURN;
        float along = (near ? series(COSINE, angle) : (float) Math.cos(angle)) / cosine;
        float across = (near ? series(SINE, angle) * angle : (float) Math.sin(angle)) / sine;
        dst.set(FIELD, to, mx * along + dx * across);
        dst.set(FIELD, to + SIZE, my * along + dy * across);
        dst.set(FIELD, to + 2 * SIZE, mz * along + dz * across);
        dst.set(FIELD, to + 3 * SIZE, mw * along + dw * across);
    }

    private static float squaredLength(float x, float y, float z, float w, float k) {
        return x * k * (x * k) + y * k * (y * k) + z * k * (z * k) + w * k * (w * k);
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
