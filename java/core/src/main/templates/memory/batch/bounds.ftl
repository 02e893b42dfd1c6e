    /** Returns the smallest box that holds all points: empty if there are none, and NaN on an axis that has a NaN. */
    public Bounds3${f} bounds() {
        return bounds(Bounds3${f}Ref.wrap(new ${T}[6])).get();
    }

    /** Writes {@link #bounds()} without allocating, and returns {@code dest}, which must not overlap the points. */
    public Bounds3${f}Ref bounds(Bounds3${f}Ref dest) {
        Access.checkReduction(this, dest);
        ${Kind}VectorKernels kernels = ${Kind}VectorKernels.FAMILY.active();
        kernels.bounds3(segment, stride, dest.set(Bounds3${f}.EMPTY).segment, size);
        return dest;
    }

