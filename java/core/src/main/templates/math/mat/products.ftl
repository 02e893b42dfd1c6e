<#-- Written flat: built from column vectors, the 4x4 product takes half as long again. -->
<#function productEntry c r><#return each(0..<n, "c#r${r} * b.c${c}r#", " + ")></#function>
    /** Returns the product {@code this · b}: {@code b} applies first. */
    public ${Self} mul(${Self} b) {
        return ${matrix(productEntry)};
    }

<#function rowTimes r vector size>
    <#return (0..<size)?map(k -> "c${k}r${r} * ${vector}.${axes(size)[k]}()")?join(" + ")>
</#function>
    /** Returns the product with a column vector. */
    public ${Vec} mul(${Vec} v) {
        return new ${Vec}(${(0..<n)?map(r -> rowTimes(r, "v", n))?join(", ")});
    }

