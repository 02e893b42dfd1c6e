    /** Tells whether any component is NaN. */
    <#if family?starts_with("Vec")>@Override</#if>
    public boolean hasNaN() {
        return ${each(cs, "${s.box}.isNaN(#)", " || ")};
    }

    /** Tells whether no component is NaN or infinite. */
    public boolean isFinite() {
        return ${each(cs, "${s.box}.isFinite(#)", " && ")};
    }

    /**
     * Tells whether no component differs from that of {@code other} by more than {@code tolerance}. Unlike for
     * {@code equals}, the two zeros are the same, and NaN is close to nothing.
     */
    <#if family?starts_with("Vec")>@Override</#if>
    public boolean isClose(${Self} other, double tolerance) {
        return ${each(cs, "Functions.isClose(#, other.#, tolerance)", " && ")};
    }

