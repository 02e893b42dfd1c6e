    /**
     * Takes these as the local transforms of a scene graph's nodes, writes their world transforms, and returns
     * {@code dest}: {@code dest[i] = dest[parents[i]] · this[i]}. A root has the parent -1.
     *
     * @throws IndexOutOfBoundsException if a parent is below -1, or doesn't come before its child
     */
    public ${Array} propagate(IntArray parents, ${Array} dest) {
        Access.checkMap(this, dest);
        Indices.checkParents(parents, dest, size);
        ${Kind}MatrixKernels.FAMILY.active().mat4Propagate(segment, stride, parents.segment, parents.stride, dest.segment, dest.stride, size);
        return dest;
    }

