package dev.vecbridge.memory;

import dev.vecbridge.kernel.dispatch.Segments;
import dev.vecbridge.kernel.index.IndexKernels;

/** Checks every index that a kernel will follow, before it writes anything. */
final class Indices {
    private Indices() {}

    static void checkParents(IntArray parents, ArrayHandle dest, long count) {
        Access.checkInput(parents, dest, count);
        Access.checkIndexable(parents);
        long bad = IndexKernels.FAMILY.active().findBadParent(parents.segment, parents.stride, count);
        if (bad >= 0) {
            throw new IndexOutOfBoundsException("node " + bad + " has the parent " + parents.get(bad)
                    + ", which is neither -1 nor an earlier node");
        }
    }

    /** Returns the index of the last bone. */
    static int checkJoints(Vec4iArray joints, ArrayHandle bones, ArrayHandle dest, long count) {
        Access.checkInput(joints, dest, count);
        Segments.checkReadable(bones.segment);
        Access.checkIndexable(bones);
        Access.checkApart(bones, dest, count);
        int last = (int) bones.size - 1;
        long bad = IndexKernels.FAMILY.active().findBadJoints(joints.segment, joints.stride, last, count);
        if (bad >= 0) {
            throw new IndexOutOfBoundsException("the joints " + joints.get(bad) + " at position " + bad
                    + " are out of bounds for " + bones.size + " bones");
        }
        return last;
    }
}
