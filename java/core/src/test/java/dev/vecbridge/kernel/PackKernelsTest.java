package dev.vecbridge.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vecbridge.kernel.dispatch.Target;
import dev.vecbridge.kernel.pack.PackKernels;
import dev.vecbridge.math.Vec3f;
import java.lang.foreign.ValueLayout;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PackKernelsTest {
    private static final float[] SPECIAL = {
        0,
        -0.0f,
        1,
        -1,
        0.5f,
        Float.NaN,
        Float.NEGATIVE_INFINITY,
        65_519.99f,
        65_520,
        0x1p-25f,
        0x1.8p-24f,
        0x1.002p0f,
        0x1.ffcp-15f
    };

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void packsToTheNearestCodeAndUnpacksItsValue(Target target) {
        PackKernels kernels = PackKernels.FAMILY.on(target);
        Trial.forAll(target, 4, trial -> {
            SplittableRandom random = trial.random();
            int encoding = random.nextInt(3);
            int bits = encoding == PackKernels.HALF ? 16 : new int[] {8, 10, 16}[random.nextInt(3)];
            int n = random.nextInt(bits == 10 ? 3 : 1, 5);
            FloatData src = new FloatData(trial, n, () -> {
                float[] values = FloatData.values(random, n);
                values[random.nextInt(n)] = random.nextBoolean()
                        ? SPECIAL[random.nextInt(SPECIAL.length)]
                        : (random.nextInt(255) + 0.5f) / ((1 << bits) - 1);
                return values;
            });
            Guarded packed = trial.array(bits == 10 ? 4 : n * bits / 8);
            FloatData back = FloatData.random(trial, n);
            kernels.pack(encoding, bits, n, src.segment, src.stride, packed.segment, packed.stride, trial.count());
            kernels.unpack(encoding, bits, n, packed.segment, packed.stride, back.segment, back.stride, trial.count());
            for (int i = 0; i < trial.count(); i++) {
                long word = 0;
                for (int c = 0; c < n; c++) {
                    float x = src.initial(i)[c];
                    int mask = bits == 10 && c == 3 ? 3 : (1 << bits) - 1;
                    int most = encoding == PackKernels.SNORM ? mask / 2 : mask;
                    int code = encoding == PackKernels.HALF
                            ? Float.floatToFloat16(x)
                            : (int) Math.rint(Math.clamp(x, encoding == PackKernels.SNORM ? -1.0 : 0, 1) * most);
                    word |= (long) (code & mask) << (c * bits);
                    back.assertExactly(
                            i,
                            c,
                            encoding == PackKernels.HALF ? Float.float16ToFloat((short) code) : (float) code / most);
                }
                assertEquals(
                        BitSet.valueOf(new long[] {word}),
                        BitSet.valueOf(packed.element(i).toArray(ValueLayout.JAVA_BYTE)));
            }
            packed.assertGuardsIntact();
            back.assertOnlyOneWritten(src);
        });
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void octahedralCodesKeepTheDirection(Target target) {
        PackKernels kernels = PackKernels.FAMILY.on(target);
        Trial.forAll(target, trial -> {
            int bits = trial.random().nextBoolean() ? 8 : 16;
            float[] scales = {0, 1e-30f, 1e37f, 1, 1, 1};
            FloatData src = new FloatData(
                    trial,
                    3,
                    () -> Vec3f.fromArray(FloatData.values(trial.random(), 3))
                            .mul(scales[trial.random().nextInt(6)])
                            .toArray());
            Guarded packed = trial.array(bits / 4);
            FloatMap map = new FloatMap(trial, 3, src);
            kernels.pack(
                    PackKernels.OCTAHEDRAL,
                    bits,
                    3,
                    src.segment,
                    src.stride,
                    packed.segment,
                    packed.stride,
                    trial.count());
            kernels.unpack(
                    PackKernels.OCTAHEDRAL,
                    bits,
                    3,
                    packed.segment,
                    packed.stride,
                    map.dst.segment,
                    map.dst.stride,
                    trial.count());
            map.forEach(i -> {
                Vec3f found = new Vec3f(map.dst.get(i, 0), map.dst.get(i, 1), map.dst.get(i, 2));
                assertEquals(1, found.length(), 3e-7);
                assertEquals(
                        0,
                        Vec3f.fromArray(src.initial(i))
                                .normalizeOr(Vec3f.UNIT_Z)
                                .angleTo(found)
                                .degrees(),
                        bits == 8 ? 1 : 0.004);
            });
            packed.assertGuardsIntact();
        });
    }
}
