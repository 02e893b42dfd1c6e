package dev.vecbridge.memory;

import dev.vecbridge.kernel.element.FloatElementKernels;
import dev.vecbridge.kernel.element.Operation;
import dev.vecbridge.kernel.vector.FloatVectorKernels;
import dev.vecbridge.math.Vec4f;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/**
 * Evaluates an expression block by block. Each operation runs once on a block, even if several others use it, and its
 * result waits in a slot of scratch memory that is free again after the last of them.
 */
final class FloatEvaluation {
    /** Elements in a block. A few slots fit in the second-level cache. Shorter runs make main memory slower. */
    private static final int BLOCK = 2048;

    private final ArrayHandle dest;
    private final List<FloatTerm> order = new ArrayList<>();
    private final IdentityHashMap<FloatTerm, Integer> lastUse = new IdentityHashMap<>();
    private final IdentityHashMap<FloatTerm, Place> places = new IdentityHashMap<>();

    /**
     * Where a term's elements are: a block starts {@code advance} bytes into the segment for each element before it.
     */
    private record Place(MemorySegment segment, long stride, long advance, int fields, Vec4f constant) {}

    private record Step(int op, Place a, Place b, Place c, Place result) {}

    private FloatEvaluation(ArrayHandle dest) {
        this.dest = dest;
    }

    static void run(FloatTerm root, ArrayHandle dest) {
        if (root.array != null) {
            root.array.copyElements(dest);
            return;
        }
        Access.checkDestination(dest, root.size);
        FloatEvaluation evaluation = new FloatEvaluation(dest);
        evaluation.visit(root);
        try (Arena scratch = Arena.ofConfined()) {
            List<Step> steps = evaluation.plan(root, scratch);
            for (long begin = 0; begin < root.size; begin += BLOCK) {
                for (Step step : steps) {
                    run(step, begin, Math.min(BLOCK, root.size - begin));
                }
            }
        }
    }

    /** Checks the arrays, and puts each operation after its operands. */
    private void visit(FloatTerm term) {
        if (term.op == FloatTerm.LEAF) {
            ArrayHandle array = term.array;
            if (array != null) {
                Access.checkInput(array, dest, term.size);
            }
            places.put(
                    term, array == null ? new Place(MemorySegment.NULL, 0, 0, 0, term.constant) : place(array, term));
        } else if (lastUse.putIfAbsent(term, -1) == null) {
            term.operands.forEach(this::visit);
            term.operands.forEach(operand -> lastUse.replace(operand, order.size()));
            order.add(term);
        }
    }

    private List<Step> plan(FloatTerm root, Arena scratch) {
        long slotBytes = Math.min(BLOCK, root.size) * 4 * Float.BYTES;
        Deque<MemorySegment> free = new ArrayDeque<>();
        List<Step> steps = new ArrayList<>();
        for (FloatTerm term : order) {
            Place result = place(dest, term);
            if (steps.size() < order.size() - 1) {
                MemorySegment slot = free.isEmpty() ? scratch.allocate(slotBytes, Views.ARRAY_ALIGNMENT) : free.pop();
                result = new Place(slot, (long) term.fields * Float.BYTES, 0, term.fields, term.constant);
            }
            places.put(term, result);
            for (FloatTerm operand : term.operands) {
                if (lastUse.remove(operand, steps.size())) {
                    free.push(placeOf(operand).segment);
                }
            }
            steps.add(new Step(term.op, operand(term, 0), operand(term, 1), operand(term, 2), result));
        }
        return steps;
    }

    private Place operand(FloatTerm term, int index) {
        return index < term.operands.size()
                ? placeOf(term.operands.get(index))
                : new Place(MemorySegment.NULL, 0, 0, 0, term.constant);
    }

    private Place placeOf(FloatTerm term) {
        return Objects.requireNonNull(places.get(term));
    }

    private static Place place(ArrayHandle array, FloatTerm term) {
        return new Place(array.segment, array.stride, array.stride, term.fields, term.constant);
    }

    private static void run(Step step, long begin, long count) {
        Place a = step.a;
        Place b = step.b;
        Place c = step.c;
        Place to = step.result;
        Vec4f u = step.op == Operation.WEIGHTED ? to.constant : b.constant;
        Vec4f v = step.op == Operation.WEIGHTED ? to.constant.yyyy() : c.constant;
        if (step.op < Operation.DOT) {
            FloatElementKernels.FAMILY
                    .active()
                    .componentwise(
                            step.op,
                            a.fields,
                            a.segment,
                            begin * a.advance,
                            a.stride,
                            b.segment,
                            begin * b.advance,
                            b.stride,
                            b.fields,
                            c.segment,
                            begin * c.advance,
                            c.stride,
                            c.fields,
                            to.segment,
                            begin * to.advance,
                            to.stride,
                            count,
                            u.x(),
                            u.y(),
                            u.z(),
                            u.w(),
                            v.x(),
                            v.y(),
                            v.z(),
                            v.w());
        } else {
            FloatVectorKernels.FAMILY
                    .active()
                    .geometric(
                            step.op,
                            a.fields,
                            a.segment,
                            begin * a.advance,
                            a.stride,
                            b.segment,
                            begin * b.advance,
                            b.stride,
                            b.fields,
                            to.segment,
                            begin * to.advance,
                            to.stride,
                            count,
                            u.x(),
                            u.y(),
                            u.z(),
                            u.w());
        }
    }
}
