package dev.vecbridge.memory;

import dev.vecbridge.kernel.element.Operation;
import dev.vecbridge.math.Vec4f;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The steps that evaluate an expression. Each operation is one step, even if several others use it, and its result
 * waits in a slot of scratch memory that is free again after the last of them.
 *
 * @param arrays all that the steps read
 * @param steps each after those whose results it needs, so that the last writes the destination
 * @param slots how many results wait at once
 * @param slotFields the numbers in the widest element that waits
 */
record FloatPlan(List<ArrayHandle> arrays, List<Step> steps, int slots, int slotFields) {
    /** Where a term's elements are: in an array or else in a slot. A constant has no fields. */
    record Place(@Nullable ArrayHandle array, int slot, int fields) {}

    /** An operation, with the constants that stand in for b and c, or are their weights. */
    record Step(int op, Place a, Place b, Place c, Place result, Vec4f bConstant, Vec4f cConstant) {}

    static FloatPlan of(FloatTerm root) {
        Planner planner = new Planner();
        planner.count(root);
        planner.place(root, true);
        return new FloatPlan(planner.arrays, planner.steps, planner.slots, planner.slotFields);
    }

    private static final class Planner {
        private static final Place NOWHERE = new Place(null, 0, 0);

        final List<ArrayHandle> arrays = new ArrayList<>();
        final List<Step> steps = new ArrayList<>();
        int slots;
        int slotFields;

        private final IdentityHashMap<FloatTerm, Result> results = new IdentityHashMap<>(4);
        private final BitSet taken = new BitSet();

        private static final class Result {
            int usesLeft;
            Place place = NOWHERE;
        }

        void count(FloatTerm term) {
            if (term.op != FloatTerm.LEAF && resultOf(term).usesLeft++ == 0) {
                term.operands.forEach(this::count);
            }
        }

        Place place(FloatTerm term, boolean last) {
            if (term.array != null) {
                arrays.add(term.array);
                return new Place(term.array, 0, term.fields);
            }
            if (term.op == FloatTerm.LEAF) {
                return NOWHERE;
            }
            Result result = resultOf(term);
            if (result.place.fields == 0) {
                result.place = addStep(term, last);
            }
            return result.place;
        }

        private Place addStep(FloatTerm term, boolean last) {
            Place a = place(term.operand(0), false);
            Place b = place(term.operand(1), false);
            Place c = place(term.operand(2), false);
            Place to = new Place(null, taken.nextClearBit(0), term.fields);
            if (!last) {
                taken.set(to.slot);
                slots = Math.max(slots, to.slot + 1);
                slotFields = Math.max(slotFields, term.fields);
            }
            for (FloatTerm operand : term.operands) {
                if (operand.op != FloatTerm.LEAF && --resultOf(operand).usesLeft == 0) {
                    taken.clear(resultOf(operand).place.slot);
                }
            }
            boolean weighted = term.op == Operation.WEIGHTED;
            steps.add(new Step(
                    term.op,
                    a,
                    b,
                    c,
                    to,
                    weighted ? term.constant : term.operand(1).constant,
                    weighted ? term.constant.yyyy() : term.operand(2).constant));
            return to;
        }

        private Result resultOf(FloatTerm term) {
            return results.computeIfAbsent(term, _ -> new Result());
        }
    }
}
