    /**
     * Writes the index of each sphere that {@linkplain Frustum3${f}#mayIntersect may be visible}, in ascending order,
     * and returns how many there are: {@code dest.slice(0, count)} holds them. {@code dest} must have room for all the
     * spheres, and that many of its entries may be overwritten. A sphere that touches a plane to within rounding may
     * go either way.
     *
     * @throws IllegalArgumentException also for more than {@link Integer#MAX_VALUE} spheres
     */
    public long cull(Frustum3${f} frustum, IntArray dest) {
        Objects.requireNonNull(frustum, "frustum");
        Access.checkIndexable(this);
        Access.checkMap(this, dest);
        return ${Kind}CullKernels.FAMILY.active().spheres(segment, stride, dest.segment, dest.stride, size, frustum);
    }

