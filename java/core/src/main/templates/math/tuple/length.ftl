    /** Returns the square of the length. It overflows and underflows long before {@link #length()} does. */
    public ${T} lengthSquared() {
        return ${each(cs, "# * #", " + ")};
    }

    /** Returns the Euclidean length, with no overflow or underflow on the way. */
    public ${T} length() {
        ${T} squared = lengthSquared();
        ${T} scale = Scalars.rangeScale(squared);
        return scale == 1 ? Scalars.sqrt(squared) : scaledLength(scale) / scale;
    }

    /** Returns this direction at length 1, however long or short it is now. Zero stays zero. */
    public ${Self} normalize() {
        ${T} scale = Scalars.rangeScale(lengthSquared());
        ${T} length = scaledLength(scale);
        // Dividing, not multiplying by the reciprocal, takes (0, 49, 0) to exactly (0, 1, 0).
        ${T} divisor = length == 0 ? 1 : length;
        return new ${Self}(${each(cs, "# * scale / divisor")});
    }

    private ${T} scaledLength(${T} scale) {
        ${each(cs, "${T} s# = # * scale;", "\n")}
        return Scalars.sqrt(${each(cs, "s# * s#", " + ")});
    }

