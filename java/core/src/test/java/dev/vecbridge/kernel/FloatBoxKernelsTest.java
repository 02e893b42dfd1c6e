package dev.vecbridge.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vecbridge.geometry.Frustum3f;
import dev.vecbridge.geometry.Plane3f;
import dev.vecbridge.kernel.box.FloatBoxKernels;
import dev.vecbridge.kernel.cull.FloatCullKernels;
import dev.vecbridge.kernel.dispatch.Target;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Normal3f;
import dev.vecbridge.math.Vec4f;
import dev.vecbridge.memory.Bounds3fRef;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FloatBoxKernelsTest {
    /** Small whole numbers keep the arithmetic exact. One box in five is empty. */
    private static FloatData boxes(Trial trial) {
        return new FloatData(trial, 6, () -> {
            float[] box = whole(trial, 6);
            for (int axis = 0; axis < 3; axis++) {
                box[3 + axis] = box[axis] + trial.random().nextInt(-1, 13);
            }
            return box;
        });
    }

    private static float[] whole(Trial trial, int count) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = trial.random().nextInt(-20, 20);
        }
        return values;
    }

    private static List<Vec4f> corners(float[] b) {
        return IntStream.range(0, b[3] < b[0] || b[4] < b[1] || b[5] < b[2] ? 0 : 8)
                .mapToObj(k -> new Vec4f(b[k % 2 * 3], b[k / 2 % 2 * 3 + 1], b[k / 4 * 3 + 2], 1))
                .toList();
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void aMovedBoxIsTheBoxOfItsCorners(Target target) {
        FloatBoxKernels kernels = FloatBoxKernels.FAMILY.on(target);
        Trial.forAll(target, trial -> {
            FloatData src = boxes(trial);
            FloatData each = new FloatData(trial, 16, () -> whole(trial, 16));
            float[] m = whole(trial, 16);
            boolean shared = trial.random().nextBoolean();
            FloatMap map = new FloatMap(trial, 6, src, each);
            if (shared) {
                kernels.transformBoxes(
                        src.segment,
                        src.stride,
                        map.dst.segment,
                        map.dst.stride,
                        trial.count(),
                        m[0],
                        m[1],
                        m[2],
                        m[4],
                        m[5],
                        m[6],
                        m[8],
                        m[9],
                        m[10],
                        m[12],
                        m[13],
                        m[14]);
            } else {
                kernels.transformEachBox(
                        each.segment,
                        each.stride,
                        src.segment,
                        src.stride,
                        map.dst.segment,
                        map.dst.stride,
                        trial.count());
            }
            map.assertExactly(i -> {
                List<Vec4f> moved = corners(src.initial(i)).stream()
                        .map(Mat4f.fromArray(shared ? m : each.initial(i))::mul)
                        .toList();
                Vec4f low = moved.stream()
                        .reduce(Vec4f.splat(Float.POSITIVE_INFINITY), Vec4f::min)
                        .add(0);
                Vec4f high = moved.stream()
                        .reduce(Vec4f.splat(Float.NEGATIVE_INFINITY), Vec4f::max)
                        .add(0);
                return high.xyz().toArray(low.toArray(new float[6], 0), 3);
            });
        });
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void oneOddNumberInABlockGivesWhatItDoesInJava(Target target) {
        float[] odd = {
            Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, Float.MAX_VALUE, -Float.MIN_VALUE, -0.0f
        };
        Trial.forAll(target, 4, trial -> {
            SplittableRandom random = trial.random();
            IntFunction<Float> mostly = value -> random.nextInt(200) == 0 ? odd[random.nextInt(odd.length)] : value;
            FloatData src = new FloatData(trial, 6, () -> fields(6, e -> mostly.apply(e / 3 * random.nextInt(3))));
            FloatData each = new FloatData(trial, 16, () -> fields(16, e -> mostly.apply(random.nextInt(-1, 2))));
            FloatData expected = FloatData.random(trial, 6);
            FloatBoxKernels.FAMILY
                    .java()
                    .transformEachBox(
                            each.segment,
                            each.stride,
                            src.segment,
                            src.stride,
                            expected.segment,
                            expected.stride,
                            trial.count());
            FloatMap map = new FloatMap(trial, 6, src, each);
            FloatBoxKernels.FAMILY
                    .on(target)
                    .transformEachBox(
                            each.segment,
                            each.stride,
                            src.segment,
                            src.stride,
                            map.dst.segment,
                            map.dst.stride,
                            trial.count());
            map.assertExactly(i -> fields(6, e -> expected.get(i, e)));
        });
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void aProjectiveMatrixGivesWhatItGivesForOneBox(Target target) {
        float[] odd = {Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, -0.0f};
        Trial.forAll(target, trial -> {
            SplittableRandom random = trial.random();
            // Some boxes are empty, and some reach across the plane where w is 0.
            FloatData src = new FloatData(
                    trial,
                    6,
                    () -> fields(
                            6,
                            e -> random.nextInt(100) == 0
                                    ? odd[random.nextInt(odd.length)]
                                    : random.nextInt(-9, 2) + e / 3 * 9));
            Mat4f m = Mat4f.fromArray(fields(16, e -> e == 15 ? random.nextInt(-40, 40) : random.nextFloat(-2, 2)));
            FloatMap map = new FloatMap(trial, 6, src);
            FloatBoxKernels.FAMILY
                    .on(target)
                    .projectBoxes(src.segment, src.stride, map.dst.segment, map.dst.stride, trial.count(), m);
            map.assertExactly(i -> {
                float[] box = src.initial(i).clone();
                Bounds3fRef.wrap(box).transform(m);
                return box;
            });
        });
    }

    private static float[] fields(int count, IntFunction<Float> field) {
        float[] values = new float[count];
        IntStream.range(0, count).forEach(e -> values[e] = field.apply(e));
        return values;
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void aBoxIsCulledIfAllItsCornersAreBehindOnePlane(Target target) {
        Trial.forAll(target, trial -> {
            List<Vec4f> planes = Stream.generate(
                            () -> Vec4f.fromArray(whole(trial, 4)).withW(200))
                    .limit(6)
                    .toList();
            Plane3f[] p = planes.stream()
                    .map(v -> new Plane3f(Normal3f.of(v.xyz()), v.w()))
                    .toArray(Plane3f[]::new);
            FloatData src = boxes(trial);
            Guarded dst = trial.array(Integer.BYTES);
            Frustum3f frustum = new Frustum3f(p[0], p[1], p[2], p[3], p[4], p[5]);
            long count = FloatCullKernels.FAMILY
                    .on(target)
                    .cullBoxes(src.segment, src.stride, dst.segment, dst.stride, trial.count(), frustum);
            assertArrayEquals(
                    IntStream.range(0, trial.count())
                            .filter(i -> {
                                List<Vec4f> corners = corners(src.initial(i));
                                boolean visible = planes.stream()
                                        .allMatch(plane -> corners.stream().anyMatch(corner -> plane.dot(corner) >= 0));
                                assertEquals(
                                        visible,
                                        frustum.mayOverlap(
                                                Bounds3fRef.wrap(src.initial(i)).get()));
                                return visible;
                            })
                            .toArray(),
                    IntStream.range(0, (int) count).map(dst::getInt).toArray());
            dst.assertGuardsIntact();
            src.assertUnchanged();
        });
    }
}
