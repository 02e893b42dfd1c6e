package dev.vecbridge.memory;

import dev.vecbridge.kernel.element.Operation;
import dev.vecbridge.math.Vec4f;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of an expression, without its type: an array, a constant, or an {@link Operation} on other terms. */
final class FloatTerm {
    /** Keeps the recursion of an evaluation far from the end of any thread's stack. */
    static final int MAX_DEPTH = 256;

    /** In place of an operation. */
    static final int LEAF = -1;

    private static final FloatTerm UNUSED = of(0, 0, 0, 0);

    final int op;

    /** The numbers in one element, or 0 for a constant. */
    final int fields;

    final long size;
    final List<FloatTerm> operands;
    final @Nullable ArrayHandle array;
    final Vec4f constant;
    private final int depth;

    /** Threads may race to make it: they make equal ones, and its fields are final. */
    private @Nullable FloatPlan plan;

    private FloatTerm(
            int op,
            int fields,
            long size,
            int depth,
            List<FloatTerm> operands,
            @Nullable ArrayHandle array,
            Vec4f constant) {
        this.op = op;
        this.fields = fields;
        this.size = size;
        this.depth = depth;
        this.operands = operands;
        this.array = array;
        this.constant = constant;
    }

    static FloatTerm of(ArrayHandle array) {
        return new FloatTerm(LEAF, FloatArithmetic.fields(array), array.size, 0, List.of(), array, Vec4f.ZERO);
    }

    static FloatTerm of(float x, float y, float z, float w) {
        return new FloatTerm(LEAF, 0, 0, 0, List.of(), null, new Vec4f(x, y, z, w));
    }

    /** Returns an operand, or a constant if the operation has fewer. */
    FloatTerm operand(int index) {
        return index < operands.size() ? operands.get(index) : UNUSED;
    }

    /** Returns the steps that evaluate this operation. */
    FloatPlan plan() {
        FloatPlan known = plan;
        if (known == null) {
            known = FloatPlan.of(this);
            plan = known;
        }
        return known;
    }

    /** Returns the operation on this term and the others, whose elements have {@code resultFields} numbers. */
    FloatTerm apply(int operation, int resultFields, FloatTerm... others) {
        List<FloatTerm> all = new ArrayList<>(List.of(this));
        int deepest = depth;
        for (FloatTerm other : others) {
            if (other.fields != 0) {
                Access.checkSameSize(size, other.size);
            }
            deepest = Math.max(deepest, other.depth);
            all.add(other);
        }
        if (deepest >= MAX_DEPTH) {
            throw new IllegalArgumentException(
                    "an expression nests at most " + MAX_DEPTH + " operations: evaluate a part of it first");
        }
        // A product and a sum become one pass. It rounds twice, as the two would.
        for (int side = 0; operation == Operation.ADD && side < 2; side++) {
            FloatTerm product = all.get(side);
            if (product.op == Operation.MUL) {
                List<FloatTerm> three = List.of(product.operands.get(0), product.operands.get(1), all.get(1 - side));
                return new FloatTerm(Operation.MUL_ADD, resultFields, size, deepest + 1, three, null, Vec4f.ZERO)
                        .weighted();
            }
        }
        return new FloatTerm(operation, resultFields, size, deepest + 1, all, null, Vec4f.ZERO);
    }

    /** Makes one pass of an array plus two multiples of others, if that is what this is. */
    private FloatTerm weighted() {
        FloatTerm inner = operands.get(2);
        if (!addsAMultiple() || !inner.addsAMultiple()) {
            return this;
        }
        Vec4f weights = new Vec4f(
                inner.operands.get(1).constant.x(), operands.get(1).constant.x(), 0, 0);
        List<FloatTerm> three = List.of(inner.operands.get(2), inner.operands.get(0), operands.get(0));
        return new FloatTerm(Operation.WEIGHTED, fields, size, depth, three, null, weights);
    }

    private boolean addsAMultiple() {
        return op == Operation.MUL_ADD
                && operands.get(2).fields == fields
                && operands.get(1).fields == 0
                && operands.get(1)
                        .constant
                        .equals(Vec4f.splat(operands.get(1).constant.x()));
    }
}
