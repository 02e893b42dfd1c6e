package dev.vecbridge.bindings;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/**
 * One kernel on known data. Its call has pointers, integers and floats both in registers and on the stack, so it also
 * shows that Java and C agree on how arguments are passed.
 */
final class SelfTest {
    /** A full block of the widest instruction set, and a tail. */
    private static final int POINTS = 19;

    private SelfTest() {}

    static boolean passes(int isa) {
        float[] points = new float[3 * POINTS];
        float[] expected = new float[points.length];
        for (int i = 0; i < points.length; i++) {
            int x = i - i % 3;
            int row = i % 3;
            points[i] = (float) i;
            expected[i] = (float) ((1 + row) * x + (4 + row) * (x + 1) + (7 + row) * (x + 2) + 10 + row);
        }
        MemorySegment memory = MemorySegment.ofArray(points);
        Downcalls.transformAffineF32(isa, memory, 12, memory, 12, 0, POINTS, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12);
        return Arrays.equals(expected, points);
    }
}
