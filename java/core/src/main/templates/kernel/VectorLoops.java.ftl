<#include "loop.ftl">
<#include "square.ftl">

<#macro putLength names>
<#if !DIRECT>
            ${T} unit = 1;
</#if>
            <@square names>unit = 1 / range;</@square>
            <@put ["Scalars.sqrt(square)" + DIRECT?then("", " * unit")]/>
</#macro>

<#-- The signed areas that a and b span in planes such as "yz". Those of doubles may overflow on the way. -->
<#macro putAreas planes>
<#local products = planes?map(p -> "a${p[0]}, b${p[1]}, a${p[1]}, b${p[0]}")?sequence>
<#if T == "float">
            <@put products?map(factors -> "Scalars.differenceOfProducts(${factors})")/>
<#else>
<#list planes as plane>
            ${T} ${plane} = Scalars.quickDifferenceOfProducts(${products[plane?index]});
</#list>
            <@rarely "Scalars.finiteDoubt(${planes?join(' + ')})">
<#list planes as plane>
                ${plane} = Scalars.differenceOfProducts(${products[plane?index]});
</#list>
            </@rarely>
            <@put planes/>
</#if>
</#macro>

<#list REALS as s>
<#assign T = s.type, Kind = s.box>
<@loops "vector.${Kind}VectorLoops" "The loops of {@code vb_geometric}. Without an array b, the constants stand in for it." true>
<#assign cases = {}>
<#list 2..4 as n><#list [n, 0] as m>
<#assign u = named("a", axes(n)), v = named("b", axes(n)), form = (m == 0)?then("Constant", "") + n>
<#assign constants = (m == 0)?then(v, [])>
<#list ["dot", "distance"] + (n < 4)?then(["cross"], []) + (m == 0)?then(["length", "normalize"], []) as op>
<#assign unary = op == "length" || op == "normalize", name = op + unary?then(n, form)>
<#assign cases += {"100 * Operation.${op?upper_case} + ${10 * n + m}": name}>
<#assign results = (op == "normalize" || (op == "cross" && n == 3))?then(n, 1)>
<@loop name=name fields=[n, m, 0, results] constants=unary?then([], constants) rare=op != "dot" && (op != "cross" || T == "double")>
            <@take "a" u/>
<#if m != 0>
            <@take "b" v/>
</#if>
<#if op == "dot">
            <@put [each(axes(n), "a# * b#", " + ")]/>
<#elseif op == "cross">
            <@putAreas (n == 2)?then(["xy"], ["yz", "zx", "xy"])/>
<#elseif op == "normalize">
            <@square u>square = square == 0 ? 1 : square;</@square>
            ${T} length = Scalars.sqrt(square);
            <@put u?map(c -> c + " / length")/>
<#else>
<#if op == "distance">
            ${each(axes(n), "a# -= b#;", " ")}
</#if>
            <@putLength u/>
</#if>
</@loop>
</#list>
</#list></#list>
<@choice "of" "100 * op + 10 * components + bFields", ["op", "components", "bFields"] cases/>
</@loops>
</#list>
