package dev.vecbridge.kernel.stage;

/**
 * Arithmetic on the first {@code length} numbers of arrays, into the first array. The JIT vectorizes each of these
 * loops, because it is short, has no branch, and uses one index for all arrays.
 */
public final class FloatRuns {
    private FloatRuns() {}

    /** |a|. */
    public static void abs(float[] a, int length) {
        for (int i = 0; i < length; i++) {
            a[i] = Math.abs(a[i]);
        }
    }

    /** The square root of a. */
    public static void sqrt(float[] a, int length) {
        for (int i = 0; i < length; i++) {
            a[i] = (float) Math.sqrt(a[i]);
        }
    }

    /** a + b. */
    public static void add(float[] a, float[] b, int length) {
        for (int i = 0; i < length; i++) {
            a[i] += b[i];
        }
    }

    /** a - b. */
    public static void sub(float[] a, float[] b, int length) {
        for (int i = 0; i < length; i++) {
            a[i] -= b[i];
        }
    }

    /** a * b. */
    public static void mul(float[] a, float[] b, int length) {
        for (int i = 0; i < length; i++) {
            a[i] *= b[i];
        }
    }

    /** a / b. */
    public static void div(float[] a, float[] b, int length) {
        for (int i = 0; i < length; i++) {
            a[i] /= b[i];
        }
    }

    /** {@link Math#min} of a and b. */
    public static void min(float[] a, float[] b, int length) {
        for (int i = 0; i < length; i++) {
            a[i] = Math.min(a[i], b[i]);
        }
    }

    /** {@link Math#max} of a and b. */
    public static void max(float[] a, float[] b, int length) {
        for (int i = 0; i < length; i++) {
            a[i] = Math.max(a[i], b[i]);
        }
    }

    /** a b + c, rounded twice. */
    public static void mulAdd(float[] a, float[] b, float[] c, int length) {
        for (int i = 0; i < length; i++) {
            a[i] = a[i] * b[i] + c[i];
        }
    }

    /** a + weight b. */
    public static void addMultiple(float[] a, float[] b, float weight, int length) {
        for (int i = 0; i < length; i++) {
            a[i] += b[i] * weight;
        }
    }

    /** a (1 - c) + b c. */
    public static void lerp(float[] a, float[] b, float[] c, int length) {
        for (int i = 0; i < length; i++) {
            a[i] = a[i] * (1 - c[i]) + b[i] * c[i];
        }
    }

    /** Copies {@code count} numbers, with a first index and a step in each array. This loop isn't vectorized. */
    public static void copy(float[] from, int fromFirst, int fromStep, float[] to, int toFirst, int toStep, int count) {
        for (int i = 0; i < count; i++) {
            to[toFirst + toStep * i] = from[fromFirst + fromStep * i];
        }
    }

    /** Returns a stage's array, filled with {@code count} times the first 1 to 4 of x, y, z and w. */
    public static float[] repeat(FloatStage stage, float x, float y, float z, float w, int components, int count) {
        int length = components * count;
        float[] a = stage.room(Math.max(4, length));
        a[0] = x;
        a[1] = y;
        a[2] = z;
        a[3] = w;
        stage.repeatStart(a, components, length);
        return a;
    }

    /**
     * Writes each of {@code count} numbers to all 2 to 4 components of its element. It doesn't branch on how many: in a
     * long program, the JIT can stop recompiling for a branch that it left out, and interpret each block instead.
     */
    public static void spread(float[] numbers, float[] elements, int components, int count) {
        for (int i = 0; i < count; i++) {
            float number = numbers[i];
            int first = components * i;
            elements[first] = number;
            elements[first + 1] = number;
            elements[first + components - 2] = number;
            elements[first + components - 1] = number;
        }
    }
}
