<#-- What every template shares: the element types, and ways to write one expression for each component. -->

<#assign FLOAT = {"type": "float", "box": "Float", "suffix": "f", "real": true}>
<#assign DOUBLE = {"type": "double", "box": "Double", "suffix": "d", "real": true}>
<#assign INT = {"type": "int", "box": "Integer", "suffix": "i", "real": false}>
<#assign REALS = [FLOAT, DOUBLE]>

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
