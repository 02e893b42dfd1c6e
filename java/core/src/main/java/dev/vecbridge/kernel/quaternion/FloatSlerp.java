package dev.vecbridge.kernel.quaternion;

import static dev.vecbridge.kernel.dispatch.FloatFields.get;
import static dev.vecbridge.kernel.dispatch.FloatFields.set;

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
        float aRange = FloatRotations.rangeScale(a, from);
        float bRange = FloatRotations.rangeScale(b, target);
        float aLength = Scalars.sqrt(FloatRotations.squaredLength(a, from, aRange));
        float bLength = Scalars.sqrt(FloatRotations.squaredLength(b, target, bRange));
        float ax = unit(a, from, 0, aRange, aLength);
        float ay = unit(a, from, 1, aRange, aLength);
        float az = unit(a, from, 2, aRange, aLength);
        float aw = unit(a, from, 3, aRange, aLength);
        float bx = unit(b, target, 0, bRange, bLength);
        float by = unit(b, target, 1, bRange, bLength);
        float bz = unit(b, target, 2, bRange, bLength);
        float bw = unit(b, target, 3, bRange, bLength);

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
        set(dst, to, 0, mx * along + dx * across);
        set(dst, to, 1, my * along + dy * across);
        set(dst, to, 2, mz * along + dz * across);
        set(dst, to, 3, mw * along + dw * across);
    }

    /** Returns a component at length 1. The zero quaternion counts as the identity. */
    private static float unit(MemorySegment q, long at, int field, float range, float length) {
        return length == 0 ? (field == 3 ? 1 : 0) : get(q, at, field) * range / length;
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
