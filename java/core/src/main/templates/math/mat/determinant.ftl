    /** Returns the sum of the diagonal. */
    public ${s.real?then(T, "long")} trace() {
        return diagonal().sum();
    }

<#if s.real>
    /**
     * Returns the determinant. Its sign is always right, even that of a zero it underflows to, and a singular matrix
     * gives exactly +0. A NaN or infinite entry gives NaN.
     */
    public ${T} determinant() {
        return Inverse${C}${f}.determinant(this);
    }

<#else>
<#-- The determinant of the given columns in the bottom rows, in long arithmetic. -->
<#function minor columns>
    <#local row = R - columns?size>
    <#if columns?size == 1><#return "(long) c${columns[0]}r${row}"></#if>
    <#local sum = "">
    <#list columns as c>
        <#local rest = minor(columns?filter(k -> k != c))>
        <#local sum += c?is_first?then("", c?is_odd_item?then(" + ", " - ")) + "c${c}r${row} * " + (columns?size == 2)?then(rest, "(${rest})")>
    </#list>
    <#return sum>
</#function>
    /**
     * Returns the exact determinant.
     *
     * @throws ArithmeticException if it doesn't fit in a {@code long}
     */
    public long determinant() {
        // Overflow on the way does no harm when the result fits, which Hadamard's bound usually shows.
        if (${each(0..<C, "column(#).length()", " * ")} > 0x1p62) {
            return ExactInverse.integerDeterminant(${C}, this::get);
        }
        return ${minor(0..<C)};
    }

</#if>
