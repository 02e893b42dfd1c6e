package dev.vecbridge.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vecbridge.kernel.dispatch.Target;
import dev.vecbridge.kernel.index.IndexKernels;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class IndexKernelsTest {
    private static final int[] ELEMENT_BYTES = {4, 8, 12, 16, 24, 32, 36, 48, 64, 72, 96, 128, 192, 260};
    private static final int[] BAD = {-1, 41, Integer.MIN_VALUE, Integer.MAX_VALUE};
    private static final int LAST = 40;

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void findsTheFirstBadIndex(Target target) {
        IndexKernels kernels = IndexKernels.FAMILY.on(target);
        Trial.forAll(target, trial -> {
            Guarded indices = indices(trial);
            assertEquals(-1, kernels.findBadIndex(indices.segment, indices.stride, LAST, trial.count()));
            assertEquals(
                    trial.count() == 0 ? -1 : 0,
                    kernels.findBadIndex(indices.segment, indices.stride, -1, trial.count()));
            for (int first = trial.count() - 1;
                    first >= 0;
                    first -= trial.random().nextInt(1, 2 + first / 2)) {
                indices.setInt(first, BAD[trial.random().nextInt(BAD.length)]);
                assertEquals(first, kernels.findBadIndex(indices.segment, indices.stride, LAST, trial.count()));
            }
        });
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void gathersEveryByteAndReadsABadIndexAsTheLast(Target target) {
        Trial.forAll(target, trial -> {
            int bytes = ELEMENT_BYTES[trial.count() % ELEMENT_BYTES.length];
            Guarded src = trial.array(bytes, LAST + 1);
            byte[] element = new byte[bytes];
            for (int i = 0; i <= LAST; i++) {
                trial.random().nextBytes(element);
                src.element(i).copyFrom(MemorySegment.ofArray(element));
            }
            Guarded indices = indices(trial);
            for (int i = 5; i < trial.count(); i += 9) {
                indices.setInt(i, BAD[i % BAD.length]);
            }
            Guarded dst = trial.array(bytes);
            IndexKernels.FAMILY
                    .on(target)
                    .gather(
                            bytes,
                            src.segment,
                            src.stride,
                            LAST,
                            indices.segment,
                            indices.stride,
                            dst.segment,
                            dst.stride,
                            trial.count());
            for (int i = 0; i < trial.count(); i++) {
                assertEquals(
                        -1, src.element(i % 9 == 5 ? LAST : indices.getInt(i)).mismatch(dst.element(i)));
            }
            dst.assertGuardsIntact();
        });
    }

    private static Guarded indices(Trial trial) {
        Guarded indices = trial.array(Integer.BYTES);
        for (int i = 0; i < trial.count(); i++) {
            indices.setInt(i, trial.random().nextInt(LAST + 1));
        }
        return indices;
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void copiesBetweenStrides(Target target) {
        Trial.forAll(target, 3, trial -> {
            int bytes = trial.random().nextBoolean()
                    ? trial.random().nextInt(1, 9)
                    : 4 * trial.random().nextInt(1, trial.count() % 8 == 3 ? 1200 : 34);
            Guarded src = trial.array(bytes);
            Guarded dst = trial.array(bytes);
            byte[] noise = new byte[(int) src.segment.byteSize()];
            trial.random().nextBytes(noise);
            src.segment.copyFrom(MemorySegment.ofArray(noise));
            IndexKernels.FAMILY
                    .on(target)
                    .copyElements(bytes, src.segment, src.stride, dst.segment, dst.stride, trial.count());
            IntStream.range(0, trial.count())
                    .forEach(i -> assertEquals(-1, src.element(i).mismatch(dst.element(i))));
            dst.assertGuardsIntact();
        });
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void findsTheBadParentAndTheBadJoint(Target target) {
        IndexKernels kernels = IndexKernels.FAMILY.on(target);
        Trial.forAll(target, trial -> {
            Guarded parents = trial.array(4);
            Guarded joints = trial.array(16);
            for (int i = 0; i < trial.count(); i++) {
                parents.setInt(i, trial.random().nextBoolean() ? i - 1 : -1);
                joints.element(i)
                        .copyFrom(MemorySegment.ofArray(
                                trial.random().ints(4, 0, 10).toArray()));
            }
            assertEquals(-1, kernels.findBadParent(parents.segment, parents.stride, trial.count()));
            assertEquals(-1, kernels.findBadJoints(joints.segment, joints.stride, 9, trial.count()));
            for (int kind = 0, bad = trial.count(); kind < 4 && bad > 0; kind++) {
                bad = trial.random().nextInt(bad / 2, bad);
                parents.setInt(bad, new int[] {bad, -2, Integer.MAX_VALUE, Integer.MIN_VALUE}[kind]);
                joints.element(bad)
                        .setAtIndex(
                                ValueLayout.JAVA_INT_UNALIGNED,
                                trial.random().nextInt(4),
                                new int[] {10, -1, Integer.MAX_VALUE, Integer.MIN_VALUE}[kind]);
                assertEquals(bad, kernels.findBadParent(parents.segment, parents.stride, trial.count()));
                assertEquals(bad, kernels.findBadJoints(joints.segment, joints.stride, 9, trial.count()));
            }
        });
    }
}
