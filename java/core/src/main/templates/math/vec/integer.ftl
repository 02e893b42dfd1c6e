<#list [["floorDiv", "Math.floorDiv(#, @)", "the quotient, rounded down, of"],
        ["floorMod", "Math.floorMod(#, @)", "the remainder, with the divisor's sign, of"],
        ["remainder", "# % @", "the remainder, with the dividend's sign, of"],
        ["and", "# & @", "the bitwise and of"], ["or", "# | @", "the bitwise or of"], ["xor", "# ^ @", "the bitwise exclusive or of"],
        ["shiftLeft", "# << @", "{@code <<} of"], ["shiftRight", "# >> @", "{@code >>} of"], ["shiftRightUnsigned", "# >>> @", "{@code >>>} of"]] as op>
    /** Returns ${op[2]} each pair of components. */
    public ${Self} ${op[0]}(${Self} other) {
        return new ${Self}(${each(cs, op[1]?replace("@", "other.#"))});
    }

    /** Returns ${op[2]} each component and {@code scalar}. */
    public ${Self} ${op[0]}(${T} scalar) {
        return ${op[0]}(splat(scalar));
    }

</#list>
    /** Flips every bit. */
    public ${Self} not() {
        return new ${Self}(${each(cs, "~#")});
    }

    /** Returns the square of the length. */
    public long lengthSquared() {
        return dot(this);
    }

    /** Returns the Euclidean length, with no overflow on the way. */
    public double length() {
        return toDouble().length();
    }

<#if n == 2>
    /** Returns the signed area of the parallelogram with {@code other}: positive if that is counter-clockwise from this. */
    public long cross(${Self} other) {
        return Math.subtractExact(Math.multiplyExact(${wide}x, other.y), Math.multiplyExact(${wide}y, other.x));
    }

<#elseif n == 3>
    /** Returns the right-handed cross product. */
    public ${Self} cross(${Self} other) {
        return new ${Self}(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

</#if>
