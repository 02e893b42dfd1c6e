<#-- Spelled out: a method that is seldom called isn't inlined, and this value would be allocated to be passed to it. -->
<#assign scaledLength = "Scalars.sqrt(${each(cs, '# * scale * (# * scale)', ' + ')})">
    /** Returns the square of the length. It overflows and underflows long before {@link #length()} does. */
    public ${T} lengthSquared() {
        return ${each(cs, "# * #", " + ")};
    }

    /** Returns the Euclidean length, with no overflow or underflow on the way. */
    public ${T} length() {
        ${T} squared = lengthSquared();
        ${T} scale = Scalars.rangeScale(squared);
        return scale == 1 ? Scalars.sqrt(squared) : ${scaledLength} / scale;
    }

    /** Returns this direction at length 1, however long or short it is now. Zero stays zero. */
    <#if Self == Vec>@Override</#if>
    public ${Self} normalize() {
        ${T} squared = lengthSquared();
        ${T} scale = Scalars.rangeScale(squared);
        // Dividing, not multiplying by the reciprocal, takes (0, 49, 0) to exactly (0, 1, 0).
        ${T} divisor = scale == 1 ? Scalars.sqrt(squared) : Math.max(${scaledLength}, ${s.box}.MIN_VALUE);
        return new ${Self}(${each(cs, "# * scale / divisor")});
    }

    /** Returns this direction at the given length. Zero stays zero. */
    public ${Self} normalize(${T} length) {
        return normalize().mul(length);
    }

    /** Returns this direction at length 1, or {@code fallback} if it has none: if it is zero or isn't finite. */
    public ${Self} normalizeOr(${Self} fallback) {
        ${Self} unit = normalize();
        boolean none = isZero() || !isFinite();
        return new ${Self}(${each(cs, "none ? fallback.# : unit.#")});
    }

    /** Tells whether every component is zero, of either sign. */
    public boolean isZero() {
        return ${each(cs, "# == 0", " && ")};
    }

