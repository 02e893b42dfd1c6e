<#assign sphere = Value?starts_with("Sphere"), one = sphere?then("sphere", "box"), many = sphere?then("spheres", "boxes")>
    /**
     * Writes the index of each ${one} that {@linkplain Frustum3${f}#mayOverlap may be visible}, in ascending order,
     * and returns how many there are: {@code dest.slice(0, count)} holds them. {@code dest} must have room for all the
     * ${many}, and that many of its entries may be overwritten. A ${one} that touches a plane to within rounding may
     * go either way.<#if !sphere> An empty box is never visible.</#if>
     *
     * @throws IllegalArgumentException also for more than {@link Integer#MAX_VALUE} ${many}
     */
    public long cull(Frustum3${f} frustum, IntArray dest) {
        Objects.requireNonNull(frustum, "frustum");
        Access.checkIndexable(this);
        Access.checkMap(this, dest);
        return ${Kind}CullKernels.FAMILY.active().cull${many?cap_first}(segment, stride, dest.segment, dest.stride, size, frustum);
    }

