package dev.vecbridge.kernel.matrix;

import static dev.vecbridge.kernel.dispatch.FloatFields.get;
import static dev.vecbridge.kernel.dispatch.FloatFields.set;

import dev.vecbridge.math.Mat4f;
import java.lang.foreign.MemorySegment;

/** Single products in memory, at byte offsets. The destination may be an operand. */
public final class FloatProducts {
    private FloatProducts() {}

    /** Multiplies four components by a matrix. */
    public static void column(Mat4f m, MemorySegment src, long from, MemorySegment dst, long to) {
        float x = get(src, from, 0);
        float y = get(src, from, 1);
        float z = get(src, from, 2);
        float w = get(src, from, 3);
        set(dst, to, 0, m.c0r0() * x + m.c1r0() * y + m.c2r0() * z + m.c3r0() * w);
        set(dst, to, 1, m.c0r1() * x + m.c1r1() * y + m.c2r1() * z + m.c3r1() * w);
        set(dst, to, 2, m.c0r2() * x + m.c1r2() * y + m.c2r2() * z + m.c3r2() * w);
        set(dst, to, 3, m.c0r3() * x + m.c1r3() * y + m.c2r3() * z + m.c3r3() * w);
    }

    static void matrix(MemorySegment a, long left, MemorySegment b, long right, MemorySegment dst, long to) {
        float c0r0 = get(a, left, 0);
        float c0r1 = get(a, left, 1);
        float c0r2 = get(a, left, 2);
        float c0r3 = get(a, left, 3);
        float c1r0 = get(a, left, 4);
        float c1r1 = get(a, left, 5);
        float c1r2 = get(a, left, 6);
        float c1r3 = get(a, left, 7);
        float c2r0 = get(a, left, 8);
        float c2r1 = get(a, left, 9);
        float c2r2 = get(a, left, 10);
        float c2r3 = get(a, left, 11);
        float c3r0 = get(a, left, 12);
        float c3r1 = get(a, left, 13);
        float c3r2 = get(a, left, 14);
        float c3r3 = get(a, left, 15);
        for (int column = 0; column < 16; column += 4) {
            float x = get(b, right, column);
            float y = get(b, right, column + 1);
            float z = get(b, right, column + 2);
            float w = get(b, right, column + 3);
            set(dst, to, column, c0r0 * x + c1r0 * y + c2r0 * z + c3r0 * w);
            set(dst, to, column + 1, c0r1 * x + c1r1 * y + c2r1 * z + c3r1 * w);
            set(dst, to, column + 2, c0r2 * x + c1r2 * y + c2r2 * z + c3r2 * w);
            set(dst, to, column + 3, c0r3 * x + c1r3 * y + c2r3 * z + c3r3 * w);
        }
    }
}
