package dev.vecbridge.benchmarks.batch;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Each batch operation on a few elements, where the fixed cost of a call decides. */
@State(Scope.Thread)
public class ShortBatch {
    static final String SIZE_PROPERTY = "batch.size";

    @Param({"4", "16"})
    public int count;

    @Param({
        "BoxCulling",
        "BoxTransform",
        "Compose",
        "CrossProduct",
        "DotProduct",
        "Hierarchy",
        "MatrixInverse",
        "MatrixProduct",
        "MatrixVector",
        "MultiplyAdd",
        "NormalMatrix",
        "Normalize",
        "PointBounds",
        "PointTransform",
        "QuaternionProduct",
        "QuaternionRotation",
        "Skinning",
        "Slerp",
        "SphereCulling",
        "StridedTransform"
    })
    public String work = "";

    private @Nullable Batch batch;

    @Setup
    public void choose() throws ReflectiveOperationException {
        System.setProperty(SIZE_PROPERTY, Integer.toString(count));
        batch = Class.forName(ShortBatch.class.getPackageName() + "." + work)
                .asSubclass(Batch.class)
                .getConstructor()
                .newInstance();
        if (Batch.SIZE != count) {
            throw new IllegalStateException("each size needs a JVM of its own: don't pass -f 0");
        }
    }

    @Benchmark
    public Object vecbridge() {
        return Objects.requireNonNull(batch).run();
    }

    @Benchmark
    @Fork(jvmArgsAppend = "-Djoml.useMathFma=true")
    public Object jomlObjectsFma() {
        return Objects.requireNonNull(batch).runOnObjects();
    }

    @Benchmark
    public Object jomlObjects() {
        return Objects.requireNonNull(batch).runOnObjects();
    }
}
