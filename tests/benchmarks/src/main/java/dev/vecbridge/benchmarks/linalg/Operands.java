package dev.vecbridge.benchmarks.linalg;

import dev.vecbridge.linalg.Dim;
import dev.vecbridge.linalg.Dyn;
import dev.vecbridge.linalg.MatNd;
import dev.vecbridge.linalg.MatNf;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.SplittableRandom;

/** Two random square matrices and room for their product, off the heap, in both precisions. */
final class Operands {
    final int size;
    final boolean single;
    final MatNd<Dyn, Dyn> a;
    final MatNd<Dyn, Dyn> b;
    private final MatNd<Dyn, Dyn> c;
    final MatNf<Dyn, Dyn> floatA;
    final MatNf<Dyn, Dyn> floatB;
    private final MatNf<Dyn, Dyn> floatC;

    /** The memory of the three matrices, in the precision that is asked for. */
    final MemorySegment left;

    final MemorySegment right;
    final MemorySegment result;

    Operands(String precision, int size) {
        this.size = size;
        single = precision.equals("float");
        Dim<Dyn> n = Dim.of(size);
        Arena arena = Arena.global();
        SplittableRandom random = new SplittableRandom(1);
        a = MatNd.allocate(arena, n, n).fillUniform(random, -1, 1);
        b = MatNd.allocate(arena, n, n).fillUniform(random, -1, 1);
        c = MatNd.allocate(arena, n, n);
        floatA = MatNf.copyOf(arena, a.toFloat());
        floatB = MatNf.copyOf(arena, b.toFloat());
        floatC = MatNf.allocate(arena, n, n);
        left = single ? floatA.segment() : a.segment();
        right = single ? floatB.segment() : b.segment();
        result = single ? floatC.segment() : c.segment();
    }

    Object multiply() {
        return single ? floatA.mul(floatB, floatC) : a.mul(b, c);
    }
}
