package dev.vecbridge.kernel.stage;

import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.internal.Calls;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Loop} for any memory: it has a second method, for staged blocks. That serves the heap, mapped files, a rare
 * case, and packed elements so long that a bulk copy costs less than checking each access. It uses the stages A to D,
 * and leaves E for the constants.
 */
public final class FloatLoop extends Loop {
    /** For a loop that has no constants. */
    public static final float[] NONE = {};

    private static final MethodType STAGED = MethodType.methodType(
            void.class, float[].class, float[].class, float[].class, float[].class, int.class, float[].class);

    /** The most fields, of all arrays together, with which packed elements are faster where they lie. */
    private static final int SHORT = 16;

    private final boolean hasDirect;
    private final int aFields;
    private final int bFields;
    private final int cFields;
    private final int dstFields;
    private @Nullable MethodHandle staged;

    /**
     * Takes whether there is a method for off-heap memory, and the fields in an element of each array. An input that
     * isn't used has 0.
     */
    public FloatLoop(
            MethodHandles.Lookup owner,
            String name,
            boolean hasDirect,
            int aFields,
            int bFields,
            int cFields,
            int dstFields) {
        super(owner, name);
        this.hasDirect = hasDirect;
        this.aFields = aFields;
        this.bFields = bFields;
        this.cFields = cFields;
        this.dstFields = dstFields;
    }

    private static float[] constants() {
        return FloatStage.E.room(16);
    }

    /** Returns the thread's array for a loop's constants, with these in it. It has room for 16. */
    public static float[] constants(float k0, float k1, float k2, float k3, float k4, float k5, float k6, float k7) {
        float[] k = constants();
        k[0] = k0;
        k[1] = k1;
        k[2] = k2;
        k[3] = k3;
        k[4] = k4;
        k[5] = k5;
        k[6] = k6;
        k[7] = k7;
        return k;
    }

    /** Returns that array with a matrix in it. */
    public static float[] constants(Mat4f m) {
        return m.toArray(constants(), 0);
    }

    /** Runs a loop of one input. */
    public void run(MemorySegment a, long aStride, MemorySegment dst, long dstStride, long count, float[] constants) {
        run(a, 0, aStride, a, 0, 0, a, 0, 0, dst, 0, dstStride, count, constants);
    }

    /** Runs a loop of two inputs. */
    public void run(
            MemorySegment a,
            long aStride,
            MemorySegment b,
            long bStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        run(a, 0, aStride, b, 0, bStride, a, 0, 0, dst, 0, dstStride, count, NONE);
    }

    /** Runs a loop of up to three inputs, each array from a byte offset on. */
    public void run(
            MemorySegment a,
            long aAt,
            long aStride,
            MemorySegment b,
            long bAt,
            long bStride,
            MemorySegment c,
            long cAt,
            long cStride,
            MemorySegment dst,
            long dstAt,
            long dstStride,
            long count,
            float[] constants) {
        int fields = aFields + bFields + cFields + dstFields;
        boolean direct = hasDirect
                && reaches(a, b, c, dst)
                && (fields <= SHORT || aStride + bStride + cStride + dstStride != (long) fields * Float.BYTES);
        int widest = Math.max(Math.max(aFields, bFields), Math.max(cFields, dstFields));
        long i = 0;
        while (i < count) {
            if (direct) {
                i += runSome(
                        a,
                        aAt + i * aStride,
                        aStride,
                        b,
                        bAt + i * bStride,
                        bStride,
                        c,
                        cAt + i * cStride,
                        cStride,
                        dst,
                        dstAt + i * dstStride,
                        dstStride,
                        count - i,
                        constants);
            }
            int n = Stage.block(count - i, widest);
            if (n > 0) {
                runStaged(
                        FloatStage.A.load(a, aAt + i * aStride, aStride, aFields, n),
                        bFields == 0 ? NONE : FloatStage.B.load(b, bAt + i * bStride, bStride, bFields, n),
                        cFields == 0 ? NONE : FloatStage.C.load(c, cAt + i * cStride, cStride, cFields, n),
                        FloatStage.D.room(dstFields * n),
                        n,
                        constants);
                FloatStage.D.store(dst, dstAt + i * dstStride, dstStride, dstFields, n);
                i += n;
            }
        }
    }

    /** Runs on arrays. The result may replace an input whose elements are as long. */
    public void runStaged(float[] a, float[] b, float[] c, float[] dst, int count, float[] constants) {
        MethodHandle loop = staged;
        if (loop == null) {
            loop = find("Staged", STAGED);
            staged = loop;
        }
        try {
            loop.invokeExact(a, b, c, dst, count, constants);
        } catch (Throwable e) {
            throw Calls.unchecked(e);
        }
    }
}
