<#--
  The arithmetic that arrays do at once and expressions do later. An operation has a method name, a kernel Operation,
  a result type, what it computes, and up to two operands. An operand is "Type[] name" for an array, "Type name" for
  one value, or "scalar name" for one number that serves every component.
-->
<#function operation name code result doc operands...>
    <#return {"name": name, "code": code, "result": result, "doc": doc, "operands": operands?map(text -> operand(text))}>
</#function>

<#function operand text>
    <#local type = text?keep_before(" ")>
    <#return {"name": text?keep_after(" "), "many": type?ends_with("[]"), "type": type?remove_ending("[]")}>
</#function>

<#-- An operation on another array, and the same on one value. -->
<#function paired name code result doc type>
    <#return ["[]", ""]?map(many -> operation(name, code, result, doc, "${type}${many} other"))>
</#function>

<#function operations e>
    <#local S = e.name, n = e.fields?size, Real = e.scalar.type?cap_first, V = "Vec${n}${e.scalar.suffix}">
    <#local family = (e.family!"")?replace(r"\d", "", "r"), all = []>
    <#if !e.scalar.real || !["Scalar", "Vec", "Point", "Normal", "Rgba"]?seq_contains(family)><#return []></#if>
    <#local numeric = family == "Scalar" || family == "Vec">

    <#list [["add", "+"], ["sub", "-"], ["mul", "*"], ["div", "/"]] as pair>
        <#local name = pair[0], code = name?upper_case, doc = "{@code this ${pair[1]} other}", scales = (pair?index > 1)>
        <#if numeric || (family == "Normal" && name == "add") || (family == "Rgba" && name == "mul")>
            <#local all += paired(name, code, S, doc, S)>
        <#elseif family == "Point" && !scales>
            <#local all += paired(name, code, S, doc, V)>
        </#if>
        <#if family == "Vec" || (family == "Normal" && name == "mul")>
            <#local all += [operation(name, code, S, doc, "scalar other")]>
            <#if scales><#local all += [operation(name, code, S, doc, "${Real}[] other")]></#if>
        </#if>
    </#list>
    <#if family == "Point"><#local all += paired("sub", "SUB", V, "{@code this - other}", S)></#if>

    <#if numeric>
        <#local doc = "{@code this * factor + addend}, rounded once or twice as suits the CPU,">
        <#local all += [
            operation("fma", "FMA", S, doc, "${S}[] factor", "${S}[] addend"),
            operation("fma", "FMA", S, doc, "scalar factor", "${S}[] addend"),
            operation("abs", "ABS", S, "the absolute value of each component"),
            operation("sqrt", "SQRT", S, "the square root of each component"),
            operation("clamp", "CLAMP", S, "{@code min(max(this, min), max)}", "scalar min", "scalar max")]>
        <#if family == "Vec" && n != 4>
            <#local P = V?replace("Vec", "Point")>
            <#local all += [operation("fma", "FMA", P, doc, "scalar factor", "${P}[] addend")]>
        </#if>
    </#if>
    <#if numeric || family == "Point">
        <#list ["min", "max"] as name>
            <#local all += paired(name, name?upper_case, S, "{@link Math#${name}} of the components", S)>
        </#list>
    </#if>
    <#if family != "Normal">
        <#list (family == "Scalar")?then(["[]"], ["[]", ""]) as many>
            <#local all += [operation("clamp", "CLAMP", S, "{@code min(max(this, min), max)}", "${S}${many} min", "${S}${many} max")]>
        </#list>
    </#if>
    <#local all += ["scalar", "${Real}[]"]?map(t ->
        operation("lerp", "LERP", S, "{@code this * (1 - t) + target * t}", "${S}[] target", "${t} t"))>

    <#if family == "Vec" || family == "Normal">
        <#list (n == 4)?then([V], [V, V?replace("Vec", "Normal")]) as other>
            <#local all += paired("dot", "DOT", Real, "the dot product with {@code other}", other)>
        </#list>
        <#local all += [operation("length", "LENGTH", Real, "the length, with no overflow or underflow on the way,")]>
    </#if>
    <#if family == "Vec" && n != 4>
        <#local all += paired("cross", "CROSS", (n == 3)?then(S, Real), "the cross product with {@code other}", S)>
    </#if>
    <#if family == "Vec" || family == "Point">
        <#local all += paired("distance", "DISTANCE", Real, "the distance to {@code other}", S)>
    </#if>
    <#return all>
</#function>

<#-- The declaration of an operand, whose arrays are of the class that ends in `suffix`. -->
<#function parameter o suffix>
    <#return o.many?then(o.type + suffix, (o.type == "scalar")?then(T, BY_NAME[o.type].value)) + " " + o.name>
</#function>

<#-- The four numbers that stand in for an operand that is no array. -->
<#function constant o>
    <#local numbers = (o.type == "scalar")?then([o.name, o.name, o.name, o.name],
        BY_NAME[o.type].fields?map(field -> o.name + field?remove_beginning("value")))>
    <#return (numbers + ["0", "0", "0"])[0..<4]?join(", ")>
</#function>
