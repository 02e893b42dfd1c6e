    /** Returns {@code this · (1 - t) + other · t}: exactly this at 0 and {@code other} at 1, and beyond them outside. */
    public ${Self} lerp(${Self} other, ${T} t) {
        ${T} rest = 1 - t;
        return new ${Self}(${each(cs, "# * rest + other.# * t")});
    }

    /** Returns the value halfway to {@code other}, with no overflow on the way. */
    <#if Self == Vec>@Override</#if>
    public ${Self} midpoint(${Self} other) {
        return new ${Self}(${each(cs, narrow(s, "Functions.midpoint(#, other.#)"))});
    }

