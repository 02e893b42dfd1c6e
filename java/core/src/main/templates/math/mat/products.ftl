<#--
  Written flat, a product of more than 27 terms is longer than the 325 bytes that the JIT inlines. Built from column
  vectors, it takes the JIT several times as long to compile.
-->
<#function timesColumn c r><#return "row${r}(${each(0..<C, 'b${c}#')})"></#function>
<#function productEntry c r><#return each(0..<C, "c#r${r} * b.c${c}r#${(Other == Self)?then('', '()')}", " + ")></#function>
<#list 2..4 as columns>
<#assign Other = matrixName(columns, C, s)>
    /** Returns the product {@code this · b}: {@code b} applies first. */
    public ${matrixName(columns, R, s)} mul(${Other} b) {
<#if (columns * C * R > 27)>
        ${each(cells(columns, C), "${T} b# = b.#${(Other == Self)?then('', '()')};", "\n")?replace(r"bc(\d)r(\d)", "b$1$2", "r")}
        return ${matrixOf(columns, R, timesColumn)};
<#else>
        return ${matrixOf(columns, R, productEntry)};
</#if>
    }

</#list>
<#if (4 * C * R > 27)>
<#list 0..<R as r>
    private ${T} row${r}(${each(axes(C), "${T} #")}) {
        return ${(0..<C)?map(k -> "c${k}r${r} * ${axes(C)[k]}")?join(" + ")};
    }

</#list>
</#if>
<#function rowTimes r vector size>
    <#return (0..<size)?map(k -> "c${k}r${r} * ${vector}.${axes(size)[k]}()")?join(" + ")>
</#function>
    /** Returns the product with a column vector. */
    public ${Column} mul(${Row} v) {
        return new ${Column}(${(0..<R)?map(r -> rowTimes(r, "v", C))?join(", ")});
    }

