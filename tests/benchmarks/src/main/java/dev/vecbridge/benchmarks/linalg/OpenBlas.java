package dev.vecbridge.benchmarks.linalg;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;

/** OpenBLAS on one thread. Products go through critical downcalls, since JNI would add much to a small one's time. */
final class OpenBlas {
    static {
        load();
    }

    private static final MethodHandle SGEMM = gemm("cblas_sgemm", JAVA_FLOAT);
    private static final MethodHandle DGEMM = gemm("cblas_dgemm", JAVA_DOUBLE);

    private OpenBlas() {}

    static void load() {
        if (System.getenv("OPENBLAS_CORETYPE") != null || System.getenv("OPENBLAS_L2_SIZE") != null) {
            throw new IllegalStateException(
                    "unset OPENBLAS_CORETYPE and OPENBLAS_L2_SIZE: they can slow OpenBLAS down");
        }
        Loader.load(openblas.class);
        openblas.blas_set_num_threads(1);
        if (openblas.blas_get_num_threads() != 1) {
            throw new IllegalStateException("OpenBLAS can't be held to one thread");
        }
    }

    @SuppressWarnings("restricted")
    private static MethodHandle gemm(String name, MemoryLayout real) {
        FunctionDescriptor type = FunctionDescriptor.ofVoid(JAVA_INT, JAVA_INT, JAVA_INT, JAVA_INT, JAVA_INT, JAVA_INT)
                .appendArgumentLayouts(real, ADDRESS, JAVA_INT, ADDRESS, JAVA_INT, real, ADDRESS, JAVA_INT);
        return Linker.nativeLinker()
                .downcallHandle(SymbolLookup.loaderLookup().findOrThrow(name), type, Linker.Option.critical(false));
    }

    static void sgemm(int n, MemorySegment a, MemorySegment b, MemorySegment c) throws Throwable {
        SGEMM.invokeExact(CblasColMajor, CblasNoTrans, CblasNoTrans, n, n, n, 1f, a, n, b, n, 0f, c, n);
    }

    static void dgemm(int n, MemorySegment a, MemorySegment b, MemorySegment c) throws Throwable {
        DGEMM.invokeExact(CblasColMajor, CblasNoTrans, CblasNoTrans, n, n, n, 1.0, a, n, b, n, 0.0, c, n);
    }
}
