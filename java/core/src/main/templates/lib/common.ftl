<#-- What every template shares: the element types, and ways to write one expression for each component. -->

<#assign FLOAT = {"type": "float", "box": "Float", "suffix": "f", "real": true}>
<#assign DOUBLE = {"type": "double", "box": "Double", "suffix": "d", "real": true}>
<#assign INT = {"type": "int", "box": "Integer", "suffix": "i", "real": false}>
<#assign LONG = {"type": "long", "box": "Long", "suffix": "L", "real": false}>
<#assign BOOLEAN = {"type": "boolean", "box": "Boolean", "suffix": "b", "real": false}>
<#assign REALS = [FLOAT, DOUBLE], NUMBERS = REALS + [INT, LONG], SCALARS = NUMBERS + [BOOLEAN]>

<#-- The names of a vector's components. -->
<#function axes n>
    <#return ["x", "y", "z", "w"][0..<n]>
</#function>

<#-- The names of a matrix's components, in column-major order. -->
<#function cells columns rows>
    <#local names = []>
    <#list 0..<columns as c><#list 0..<rows as r><#local names += ["c${c}r${r}"]></#list></#list>
    <#return names>
</#function>

<#-- The pattern once for each item, with the item in place of every "#". -->
<#function each items pattern separator=", ">
    <#return items?map(item -> pattern?replace("#", "${item}"))?join(separator)>
</#function>

<#-- A double expression as a value of the element type s. -->
<#function narrow s expression>
    <#return (s.type == "double")?then(expression, "(${s.type}) ${expression}")>
</#function>

<#-- The name of a matrix type, as in GLSL: columns first. -->
<#function matrixName columns rows s>
    <#return "Mat${columns}" + (columns == rows)?then("", "x${rows}") + s.suffix>
</#function>

<#-- Every way to fill n components with scalars and shorter vectors, as lists of parts: ["xy", "z"], ["x", "yz"] ... -->
<#function groupings n from=0>
    <#if from == n><#return [[]]></#if>
    <#local all = []>
    <#list (from + 1)..n as to>
        <#if to - from < n>
            <#list groupings(n, to) as rest><#local all += [[axes(n)[from..<to]?join("")] + rest]></#list>
        </#if>
    </#list>
    <#return all>
</#function>

<#-- The parameter list that takes one of those groupings. -->
<#function groupParameters parts s>
    <#return parts?map(part -> (part?length == 1)?then(s.type, "Vec${part?length}${s.suffix}") + " " + part)?join(", ")>
</#function>
