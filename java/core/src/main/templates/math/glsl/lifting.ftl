<#-- Ways to write a function of scalars once and get its forms for vectors. -->

<#-- GLSL's genType: the scalar itself for n = 1. -->
<#function gen n s>
    <#return (n == 1)?then(s.type, "Vec${n}${s.suffix}")>
</#function>

<#--
  The forms of `name` for vectors, each of which calls the scalar form on every component.
    parameters  from name to element type
    scalars     for each further form, the parameters that stay scalar in it
-->
<#macro lift name parameters result scalars=[]>
<#list [[]] + scalars as staying>
<#list 2..4 as n>
    /** Applies {@link #${name}(${parameters?values?map(s -> s.type)?join(", ")})} to each component. */
    public static ${gen(n, result)} ${name}(<#list parameters as p, s>${gen(staying?seq_contains(p)?then(1, n), s)} ${p}<#sep>, </#list>) {
        return new ${gen(n, result)}(${each(axes(n), name + "(" + parameters?keys?map(p -> staying?seq_contains(p)?then(p, p + ".#()"))?join(", ") + ")")});
    }

</#list>
</#list>
</#macro>

<#-- A function of scalars that returns the expression `value`, and its forms for vectors. -->
<#macro componentwise name parameters result value doc scalars=[]>
    /** ${doc} */
    public static ${result.type} ${name}(<#list parameters as p, s>${s.type} ${p}<#sep>, </#list>) {
        return ${value};
    }

<@lift name parameters result scalars/>
</#macro>

<#-- The type of a function's two results: a generic record, for the second of which GLSL has an out parameter. -->
<#function pair record n types>
    <#return "${record}<" + types?map(s -> (n == 1)?then(s.box, gen(n, s)))?join(", ") + ">">
</#function>

<#-- A function of two results, each of them a call of a scalar method, in all sizes. -->
<#macro twofold name parameters s record types values doc>
<#list 1..4 as n>
    /** ${doc} */
    public static ${pair(record, n, types)} ${name}(${each(parameters, gen(n, s) + " #")}) {
        return new ${record}<>(<#list values as value><#local call = "${value}(${each(parameters, (n == 1)?then('#', '#.@()'))})"><#if n == 1>${call}<#else>new ${gen(n, types[value?index]!s)}(${each(axes(n), call?replace("@", "#"))})</#if><#sep>, </#list>);
    }

</#list>
</#macro>
