<#-- Written flat: built from column vectors, the 4x4 product takes half as long again. -->
<#function productEntry c r><#return each(0..<C, "c#r${r} * b.c${c}r#${(Other == Self)?then('', '()')}", " + ")></#function>
<#list 2..4 as columns>
<#assign Other = matrixName(columns, C, s)>
    /** Returns the product {@code this · b}: {@code b} applies first. */
    public ${matrixName(columns, R, s)} mul(${Other} b) {
        return ${matrixOf(columns, R, productEntry)};
    }

</#list>
<#function rowTimes r vector size>
    <#return (0..<size)?map(k -> "c${k}r${r} * ${vector}.${axes(size)[k]}()")?join(" + ")>
</#function>
    /** Returns the product with a column vector. */
    public ${Column} mul(${Row} v) {
        return new ${Column}(${(0..<R)?map(r -> rowTimes(r, "v", C))?join(", ")});
    }

