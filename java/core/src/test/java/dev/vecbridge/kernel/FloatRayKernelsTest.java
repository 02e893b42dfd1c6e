package dev.vecbridge.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vecbridge.geometry.FloatChance;
import dev.vecbridge.geometry.Hit3f;
import dev.vecbridge.geometry.Ray3f;
import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.geometry.TriangleAlgorithm;
import dev.vecbridge.kernel.bvh.FloatBvhKernels;
import dev.vecbridge.kernel.dispatch.Target;
import dev.vecbridge.kernel.ray.FloatRayBatches;
import dev.vecbridge.kernel.ray.FloatRayKernels;
import dev.vecbridge.memory.Hit3fRef;
import dev.vecbridge.memory.Ray3fRef;
import dev.vecbridge.memory.Triangle3fRef;
import dev.vecbridge.mesh.Bvh3f;
import dev.vecbridge.mesh.FloatScenes;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The reference is the value types' own test, which each kernel must match bit for bit. */
class FloatRayKernelsTest {
    private static final float[] ODD = {
        0, -0f, Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, Float.MAX_VALUE, Float.MIN_VALUE, -1
    };

    /**
     * A third lie on a grid, where rays pass exactly through edges, and a few have a number that is out of the
     * ordinary.
     */
    private static FloatData data(Trial trial, boolean rays) {
        SplittableRandom random = trial.random();
        return new FloatData(trial, 9, () -> {
            float[] fields = new float[9];
            boolean grid = random.nextInt(3) == 0;
            for (int i = 0; i < 9; i++) {
                fields[i] = grid ? random.nextInt(-2, 3) : random.nextFloat(-2, 2);
            }
            if (rays && random.nextInt(4) != 0) {
                fields[6] = 0;
                fields[7] = Float.POSITIVE_INFINITY;
            }
            if (random.nextInt(16) == 0) {
                fields[random.nextInt(9)] = ODD[random.nextInt(ODD.length)];
            }
            return fields;
        });
    }

    private static Ray3f ray(FloatData rays, int index) {
        return Ray3fRef.wrap(rays.initial(index)).get();
    }

    private static Triangle3f triangle(FloatData triangles, int index) {
        return Triangle3fRef.wrap(triangles.initial(index)).get();
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void pairs(Target target) {
        Trial.forAll(target, trial -> {
            FloatData rays = data(trial, true);
            FloatData triangles = data(trial, false);
            for (TriangleAlgorithm algorithm : TriangleAlgorithm.values()) {
                FloatData dst = FloatData.random(trial, 1);
                FloatRayBatches.pairs(
                        FloatRayKernels.FAMILY.on(target),
                        algorithm,
                        rays.segment,
                        rays.stride,
                        triangles.segment,
                        triangles.stride,
                        dst.segment,
                        dst.stride,
                        trial.count());
                for (int i = 0; i < trial.count(); i++) {
                    dst.assertExactly(i, 0, triangle(triangles, i).nearestT(ray(rays, i), algorithm));
                }
                dst.assertOnlyOneWritten(rays, triangles);
            }
        });
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void eachAgainstEach(Target target) {
        Trial.forAll(target, trial -> {
            int count = trial.count();
            int rayCount = count == 1024 ? 9 : 2;
            FloatData rays = data(new Trial(target, rayCount, trial.layout(), trial.random()), true);
            FloatData triangles = data(trial, false);
            for (TriangleAlgorithm algorithm : TriangleAlgorithm.values()) {
                FloatData dst =
                        FloatData.random(new Trial(target, rayCount * count, trial.layout(), trial.random()), 1);
                FloatRayBatches.table(
                        FloatRayKernels.FAMILY.on(target),
                        algorithm,
                        rays.segment,
                        rays.stride,
                        rayCount,
                        triangles.segment,
                        triangles.stride,
                        count,
                        dst.segment,
                        dst.stride);
                for (int i = 0; i < rayCount * count; i++) {
                    dst.assertExactly(i, 0, triangle(triangles, i % count).nearestT(ray(rays, i / count), algorithm));
                }
                dst.assertOnlyOneWritten(rays, triangles);
            }
        });
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void aTreeGivesWhatTestingEveryTriangleDoes(Target target) {
        FloatChance chance = new FloatChance();
        List<Triangle3f> triangles = new ArrayList<>(FloatScenes.strewn(chance, 80, 0.4f));
        for (int i = 0; i < 20; i++) {
            triangles.add(new Triangle3f(chance.gridPoint(), chance.gridPoint(), chance.gridPoint()));
        }
        MemorySegment tree = FloatScenes.memory(Bvh3f.of(FloatScenes.mesh(triangles)));
        FloatBvhKernels kernels = FloatBvhKernels.FAMILY.on(target);
        Trial.forAll(target, trial -> {
            FloatData rays = data(trial, true);
            Guarded hits = trial.array(Hit3fRef.BYTES);
            Guarded any = trial.array(Integer.BYTES);
            kernels.trace(false, tree, rays.segment, rays.stride, hits.segment, hits.stride, trial.count());
            kernels.trace(true, tree, rays.segment, rays.stride, any.segment, any.stride, trial.count());
            for (int i = 0; i < trial.count(); i += i < 1024 ? 1 : 13) {
                Ray3f ray = ray(rays, i);
                Hit3f expected = FloatScenes.bruteForce(triangles, ray);
                assertEquals(expected, Hit3fRef.wrap(hits.element(i)).get(), ray::toString);
                assertEquals(expected.isMiss() ? 0 : 1, any.getInt(i), ray::toString);
            }
            hits.assertGuardsIntact();
            any.assertGuardsIntact();
            rays.assertUnchanged();
        });
    }
}
