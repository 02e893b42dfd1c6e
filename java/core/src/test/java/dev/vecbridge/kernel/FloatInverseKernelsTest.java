package dev.vecbridge.kernel;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.kernel.dispatch.Target;
import dev.vecbridge.kernel.inverse.FloatInverseKernels;
import dev.vecbridge.kernel.inverse.FloatInversion;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Vec4f;
import dev.vecbridge.memory.Mat4fRef;
import java.util.SplittableRandom;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@ExtendWith(WorstErrors.class)
class FloatInverseKernelsTest {
    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void invertsAllThatHaveAnInverse(Target target) {
        Trial.forAll(target, trial -> {
            FloatInversion kind = FloatInversion.values()[trial.random().nextInt(5)];
            int rows = kind.name().charAt(kind.name().length() - 1) - '0';
            boolean normal = kind.name().startsWith("NORMAL");
            int side = normal ? 3 : rows;
            FloatData src = new FloatData(trial, rows * rows, () -> matrix(trial.random(), rows));
            FloatMap map = new FloatMap(trial, side * side, src);
            kind.run(
                    FloatInverseKernels.FAMILY.on(target),
                    src.segment,
                    src.stride,
                    map.dst.segment,
                    map.dst.stride,
                    trial.count());
            map.forEach(i -> {
                // The reference has only the range of a double.
                int exponent = Math.getExponent(src.initial(i)[rows + 1]);
                Terms[] m = Terms.each(rows * rows, e -> Terms.of(Math.scalb(src.initial(i)[e], -exponent)));
                Terms determinant = Terms.determinant(m, rows, side);
                for (int e = 0; e < side * side; e++) {
                    if (m[0].value().equals(m[rows].value()) || Double.isNaN(determinant.size())) {
                        map.dst.assertExactly(i, e, Float.NaN);
                    } else {
                        Terms entry = Terms.cofactor(
                                        m, rows, side, normal ? e % side : e / side, normal ? e / side : e % side)
                                .div(determinant);
                        map.dst.assertNear(
                                i,
                                e,
                                entry.value().mul(Math.scalb(1.0, -exponent)),
                                4,
                                Math.scalb(entry.size(), -exponent));
                    }
                }
            });
        });
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void oneMatrixIsInvertedAsDoublesOrLeftAlone(Target target) {
        SplittableRandom random = new SplittableRandom(1);
        int inverted = 0;
        for (int round = 0; round < 1000; round++) {
            Trial trial = new Trial(target, 1, Trial.Layout.values()[round % 4], random);
            Mat4f given = Mat4f.fromArray(matrix(random, 4));
            boolean affine = round % 3 == 0;
            FloatData src = new FloatData(trial, 16, (affine ? given.withRow(3, Vec4f.UNIT_W) : given)::toArray);
            FloatMap map = new FloatMap(trial, 16, src);
            if (!FloatInverseKernels.FAMILY.on(target).invertSingle(src.segment, map.dst.segment)) {
                map.dst.assertUnchanged();
                continue;
            }
            inverted++;
            Terms[] m = FloatMap.terms(src.initial(0));
            Terms determinant = Terms.determinant(m, 4, 4);
            map.assertNear(
                    1,
                    i -> Terms.each(16, e -> {
                        Terms entry = Terms.cofactor(m, 4, 4, e / 4, e % 4).div(determinant);
                        return new Terms(
                                entry.value(),
                                Math.abs(entry.value().high()) + 4 * entry.size() * Math.ulp(1.0) / Math.ulp(1f));
                    }));
            assertTrue(!affine || Mat4fRef.wrap(map.dst.segment).get().isAffine());
        }
        assertTrue(inverted > 900, inverted + " of 1000");
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void aNearlySingularAffineMatrixHasAnAffineInverse(Target target) {
        SplittableRandom random = new SplittableRandom(2);
        int inverted = 0;
        for (int round = 0; round < 5000; round++) {
            Mat4f given = Mat4f.fromArray(FloatData.values(random, 16));
            Vec4f near = given.column(0).add(given.column(1).mul(Math.scalb(1f, -round % 24)));
            Mat4fRef src = Mat4fRef.wrap(
                    given.withColumn(1, near).withRow(3, Vec4f.UNIT_W).toArray());
            if (FloatInverseKernels.FAMILY.on(target).invertSingle(src.segment(), src.segment())) {
                inverted++;
                assertTrue(src.get().isAffine(), "round " + round);
            }
        }
        assertTrue(inverted > 4000, inverted + " of 5000");
    }

    /** Now and then two columns are equal or nearly so, there is a NaN, or the determinant is out of range. */
    private static float[] matrix(SplittableRandom random, int rows) {
        float[] m = FloatData.values(random, rows * rows);
        int kind = random.nextInt(120);
        for (int e = 0; e < m.length; e++) {
            m[e] = switch (kind) {
                case 0 -> e < rows ? m[e + rows] : m[e];
                case 1 -> e < rows ? m[e + rows] * (1 + (e + 1) * 0x1p-12f) : m[e];
                case 2 -> e == 1 ? Float.NaN : m[e];
                case 3, 4 -> Math.scalb(m[e], (2 * kind - 7) * Float.MAX_EXPONENT * 2 / 3);
                default -> m[e];
            };
        }
        return m;
    }
}
