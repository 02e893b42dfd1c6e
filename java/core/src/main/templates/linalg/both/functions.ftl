    /** Returns a function of each entry. */
    public ${Self} map(DoubleUnaryOperator function) {
        return zipWith(this, (a, b) -> function.applyAsDouble(a));
    }

    /** Writes a function of each entry to {@code dest}, or nothing if the function throws. */
    public ${Self} map(DoubleUnaryOperator function, ${Self} dest) {
        return dest.set(map(function));
    }

    /** Returns a function of each pair of entries. */
    public ${Self} zipWith(${Self} other, DoubleBinaryOperator function) {
        ${B}Access.sameShape("zipWith", block, other.block);
        ${B}Entries.Source source = (i, j) -> function.applyAsDouble(block.get(i, j), other.block.get(i, j));
        return new ${Raw}<>(${B}Entries.generated(${sizes}, source), ${dims});
    }

    /** Writes a function of each pair of entries to {@code dest}, or nothing if the function throws. */
    public ${Self} zipWith(${Self} other, DoubleBinaryOperator function, ${Self} dest) {
        return dest.set(zipWith(other, function));
    }

    /** Returns the magnitude of each entry. */
    public ${Self} abs() {
        return map(Math::abs);
    }

    /** Writes the magnitude of each entry to {@code dest}. */
    public ${Self} abs(${Self} dest) {
        return dest.set(abs());
    }

    /** Returns {@code this · (1 - t) + target · t}: this ${noun} at 0, and the target at 1. */
    public ${Self} lerp(${Self} target, ${T} t) {
        return mul(1 - t).addScaledInPlace(target, t);
    }

    /** Writes {@code this · (1 - t) + target · t} to {@code dest}. */
    public ${Self} lerp(${Self} target, ${T} t, ${Self} dest) {
        return dest.set(lerp(target, t));
    }

    /** Tells whether any entry is NaN. */
    public boolean hasNaN() {
        return ${B}.isNaN(max());
    }

    /** Tells whether no entry is infinite or NaN. */
    public boolean isFinite() {
        return min() > ${B}.NEGATIVE_INFINITY && max() < ${B}.POSITIVE_INFINITY;
    }

    /** Returns the sum of the entries, with no overflow on the way. */
    public ${T} sum() {
        return ${cast}${B}Norms.sum(${B}Access.readable(block), 1);
    }

    /** Returns the mean of the entries, with no overflow on the way; NaN if there are none. */
    public ${T} mean() {
        return ${cast}${B}Norms.sum(${B}Access.readable(block), (double) block.rows() * block.columns());
    }

    /** Returns the least entry: NaN if any is, and positive infinity if there are none. */
    public ${T} min() {
        return ${cast}${B}Entries.reduce(Reduction.MIN, ${B}Access.readable(block), block);
    }

    /** Returns the greatest entry: NaN if any is, and negative infinity if there are none. */
    public ${T} max() {
        return ${cast}${B}Entries.reduce(Reduction.MAX, ${B}Access.readable(block), block);
    }

