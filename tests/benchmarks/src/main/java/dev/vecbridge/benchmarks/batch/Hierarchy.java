package dev.vecbridge.benchmarks.batch;

import dev.vecbridge.memory.IntArray;
import dev.vecbridge.memory.Mat4fArray;
import java.nio.FloatBuffer;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.openjdk.jmh.annotations.Benchmark;

/**
 * A scene graph in which each node's parent is any earlier one. JOML gets {@code mulAffine}; ours is the full product.
 */
public class Hierarchy extends Batch {
    private final int[] parents =
            IntStream.range(0, SIZE).map(i -> i == 0 ? -1 : RANDOM.nextInt(i)).toArray();
    private final IntArray ourParents = IntArray.wrap(parents).copy(ARENA);
    private final FloatBuffer localBuffer = buffer(placements());
    private final FloatBuffer worldBuffer = buffer(placements());
    private final Matrix4f[] localObjects = matrices(localBuffer);
    private final Matrix4f[] worldObjects = matrices(worldBuffer);
    private final Mat4fArray local = Mat4fArray.wrap(localBuffer);
    private final Mat4fArray world = Mat4fArray.wrap(worldBuffer);

    @Override
    Object run() {
        return local.propagate(ourParents, world);
    }

    @Override
    Object runOnObjects() {
        for (int i = 1; i < SIZE; i++) {
            worldObjects[parents[i]].mulAffine(localObjects[i], worldObjects[i]);
        }
        return worldObjects;
    }

    @Benchmark
    public Object jomlBuffer() {
        Matrix4f t = new Matrix4f();
        Matrix4f u = new Matrix4f();
        for (int i = 1; i < SIZE; i++) {
            t.set(16 * parents[i], worldBuffer)
                    .mulAffine(u.set(16 * i, localBuffer))
                    .get(16 * i, worldBuffer);
        }
        return worldBuffer;
    }
}
