package dev.vecbridge.benchmarks.everyday;

import dev.vecbridge.math.Vec3f;
import dev.vecbridge.memory.Mat4fArray;
import dev.vecbridge.memory.Vec3dArray;
import dev.vecbridge.memory.Vec3fArray;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What the rest of a program may have done before a loop runs: it has read and written every kind of memory. */
@State(Scope.Thread)
public class MixedProgram {
    private static final int BYTES = 12 * 1024;

    @Setup
    public void useEveryKind() throws IOException {
        Path path = Files.createTempFile("vecbridge", ".bin");
        try (Arena confined = Arena.ofConfined();
                Arena shared = Arena.ofShared();
                FileChannel file = FileChannel.open(
                        path, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE)) {
            MemorySegment mapped = file.map(FileChannel.MapMode.READ_WRITE, 0, BYTES, confined);
            List<MemorySegment> kinds = List.of(
                    mapped,
                    confined.allocate(BYTES),
                    shared.allocate(BYTES),
                    Arena.ofAuto().allocate(BYTES));
            MemorySegment floats = MemorySegment.ofArray(new float[BYTES / Float.BYTES]);
            MemorySegment doubles = MemorySegment.ofArray(new double[BYTES / Double.BYTES]);
            for (int round = 0; round < 100; round++) {
                useFloats(floats, floats);
                useDoubles(doubles);
                for (MemorySegment memory : kinds) {
                    useFloats(round % 2 == 0 ? memory : memory.asReadOnly(), memory);
                    useDoubles(memory);
                }
            }
        }
    }

    private static void useFloats(MemorySegment source, MemorySegment dest) {
        Vec3fArray from = Vec3fArray.wrap(source);
        Vec3fArray to = Vec3fArray.wrap(dest);
        int index = 0;
        for (Vec3f v : from) {
            to.set(index, v.add(Vec3f.ONE));
            to.at(index++).mul(0.5f);
        }
        Mat4fArray matrices = Mat4fArray.wrap(dest);
        for (int i = 0; i < matrices.size(); i++) {
            matrices.set(i, matrices.get(i).transpose());
        }
    }

    private static void useDoubles(MemorySegment memory) {
        Vec3dArray vectors = Vec3dArray.wrap(memory);
        for (int i = 0; i < vectors.size(); i++) {
            vectors.set(i, vectors.get(i).negate());
        }
    }
}
