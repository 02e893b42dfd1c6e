package dev.vecbridge.benchmarks.everyday;

import dev.vecbridge.math.Mat4f;
import dev.vecbridge.memory.Mat4fArray;
import dev.vecbridge.memory.QuatfArray;
import dev.vecbridge.memory.Vec3fArray;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.openjdk.jmh.infra.Blackhole;

/** Translation · rotation · scaling, step by step. */
public class ModelProduct extends Loop {
    private final Vec3fArray offsets = scene.vectors();
    private final Vector3f[] jomlOffsets = Joml.of(offsets);
    private final QuatfArray turns = scene.rotations();
    private final Quaternionf[] jomlTurns = Joml.of(turns);
    private final Vec3fArray scales = scene.sizes();
    private final Vector3f[] jomlScales = Joml.of(scales);
    private final Mat4fArray models = scene.matrices();
    private final Matrix4f[] jomlModels = Joml.of(models);

    @Override
    void run(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            models.set(
                    i,
                    Mat4f.translation(offsets.get(i))
                            .mul(Mat4f.rotation(turns.get(i)))
                            .mul(Mat4f.scaling(scales.get(i))));
        }
    }

    @Override
    void runJoml(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            jomlModels[i].translation(jomlOffsets[i]).rotate(jomlTurns[i]).scale(jomlScales[i]);
        }
    }
}
