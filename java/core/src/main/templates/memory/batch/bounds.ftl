    /** Returns the smallest box that holds all points: empty if there are none, and NaN on an axis that has a NaN. */
    public Bounds3${f} bounds() {
        return ${Kind}Reductions.bounds(this);
    }

    /** Writes {@link #bounds()} without allocating, and returns {@code dest}, which must not overlap the points. */
    public Bounds3${f}Ref bounds(Bounds3${f}Ref dest) {
        Access.checkReduction(this, dest);
        ${Kind}Reductions.writeBounds(dest.segment(), this);
        return dest;
    }

