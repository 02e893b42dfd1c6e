    /**
     * Returns the inverse. There is no cut-off: a matrix of any scale is inverted unless it is exactly singular. A NaN
     * or infinite entry gives a matrix of NaNs.
     *
     * @throws SingularMatrixException if the determinant is exactly zero
     */
    public ${Self} inverse() {
        ${Self} inverse = Inverse${C}${f}.of(this);
        if (inverse == null) {
            throw new SingularMatrixException("the ${C}x${C} matrix is singular: its determinant is zero");
        }
        return inverse;
    }

    /** Returns the {@linkplain #inverse() inverse}, or nothing if this matrix is singular. */
    public Optional<${Self}> tryInverse() {
        return Optional.ofNullable(Inverse${C}${f}.of(this));
    }

