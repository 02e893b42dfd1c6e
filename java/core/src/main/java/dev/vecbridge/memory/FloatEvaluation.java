package dev.vecbridge.memory;

import dev.vecbridge.math.Vec4f;
import dev.vecbridge.memory.FloatPlan.Place;
import dev.vecbridge.memory.FloatPlan.Step;
import java.lang.foreign.MemorySegment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the steps of a {@link FloatPlan} on one block of elements after the other. */
final class FloatEvaluation {
    /** The most elements in a block. Shorter runs make main memory slower. */
    private static final int BLOCK = 2048;

    /** A block has a multiple of this many, so that each slot starts on a cache line. */
    private static final int LEAST_BLOCK = 16;

    /** What the slots take together. They stay in the second-level cache, and a thread keeps them. */
    private static final int SCRATCH_BYTES = 64 << 10;

    private FloatEvaluation() {}

    static void run(FloatTerm root, ArrayHandle dest) {
        if (root.array != null) {
            root.array.copyElements(dest);
            return;
        }
        Access.checkDestination(dest, root.size);
        FloatPlan plan = root.plan();
        for (int i = 0; i < plan.arrays().size(); i++) {
            Access.checkInput(plan.arrays().get(i), dest, root.size);
        }
        long elementBytes = (long) plan.slotFields() * Float.BYTES;
        long fitting = Math.min(SCRATCH_BYTES / Math.max(1, plan.slots() * elementBytes), root.size + LEAST_BLOCK - 1);
        int block = Math.clamp(fitting & -LEAST_BLOCK, LEAST_BLOCK, BLOCK);
        long slotBytes = block * elementBytes;
        MemorySegment scratch = Scratch.atLeast(plan.slots() * slotBytes);
        List<Step> steps = plan.steps();
        for (long begin = 0; begin < root.size; begin += block) {
            for (int i = 0; i < steps.size(); i++) {
                run(
                        steps.get(i),
                        i == steps.size() - 1 ? dest : null,
                        scratch,
                        slotBytes,
                        begin,
                        Math.min(block, root.size - begin));
            }
        }
    }

    /** Without a destination, the result goes to its slot. */
    private static void run(
            Step step, @Nullable ArrayHandle dest, MemorySegment scratch, long slotBytes, long begin, long count) {
        Place a = step.a();
        Place b = step.b();
        Place c = step.c();
        Place to = step.result();
        Vec4f u = step.bConstant();
        Vec4f v = step.cConstant();
        FloatArithmetic.compute(
                step.op(),
                a.fields(),
                memory(a.array(), scratch),
                at(a.array(), begin, a.slot() * slotBytes),
                stride(a.array(), a),
                memory(b.array(), scratch),
                at(b.array(), begin, b.slot() * slotBytes),
                stride(b.array(), b),
                b.fields(),
                memory(c.array(), scratch),
                at(c.array(), begin, c.slot() * slotBytes),
                stride(c.array(), c),
                c.fields(),
                memory(dest, scratch),
                at(dest, begin, to.slot() * slotBytes),
                stride(dest, to),
                count,
                u.x(),
                u.y(),
                u.z(),
                u.w(),
                v.x(),
                v.y(),
                v.z(),
                v.w());
    }

    private static MemorySegment memory(@Nullable ArrayHandle array, MemorySegment scratch) {
        return array == null ? scratch : array.segment;
    }

    private static long at(@Nullable ArrayHandle array, long begin, long slotStart) {
        return array == null ? slotStart : begin * array.stride;
    }

    private static long stride(@Nullable ArrayHandle array, Place place) {
        return array == null ? (long) place.fields() * Float.BYTES : array.stride;
    }
}
