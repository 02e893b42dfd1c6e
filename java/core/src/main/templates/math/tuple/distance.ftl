<#if s.real>
    /** Returns the distance to {@code other}, with no overflow or underflow on the way. */
    public ${T} distance(${Self} other) {
        return sub(other).length();
    }

    /** Returns the square of the distance to {@code other}. */
    public ${T} distanceSquared(${Self} other) {
        return sub(other).lengthSquared();
    }

<#else>
    /** Returns the distance to {@code other}, with no overflow on the way. */
    public double distance(${Self} other) {
        return new Vec${n}d(${each(cs, "Functions.gap(#, other.#)")}).length();
    }

    /**
     * Returns the square of the distance to {@code other}.
     *
     * @throws ArithmeticException if it doesn't fit in a {@code long}
     */
    public long distanceSquared(${Self} other) {
        return new Vec${n}L(${each(cs, (T == "int")?then("(long) # - other.#", "Math.subtractExact(#, other.#)"))}).lengthSquared();
    }

</#if>
