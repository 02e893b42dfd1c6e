    /** Tells whether no entry differs from the other's by more than {@code tolerance}. NaN is close to nothing. */
    public boolean isClose(${Self} other, double tolerance) {
        return zipWith(other, (a, b) -> a == b || Math.abs(a - b) <= tolerance ? 0 : 1).sum() == 0;
    }

    /**
     * Tells whether the other is a ${noun} of the same precision and shape, whose entries are now the same as
     * {@link ${B}#equals} sees it.
     */
    @Override
    @SuppressWarnings("exports") // Callers need no JSpecify.
    public boolean equals(@Nullable Object other) {
        return other instanceof ${Raw}${vars?replace("[A-Z]", "?", "r")} that && ${B}Entries.equal(block, that.block);
    }

    /** Returns a hash of the entries as they are now. */
    @Override
    public int hashCode() {
        return ${B}Entries.hash(block);
    }
