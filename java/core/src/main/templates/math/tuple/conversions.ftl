<#-- `relatives` lists the element types that this family exists in. -->
<#function converted c to>
    <#local rank = ["int", "long", "float", "double"]>
    <#if to.type == "boolean"><#return "${c} != 0"></#if>
    <#if T == "boolean"><#return "${c} ? 1 : 0"></#if>
    <#local widens = rank?seq_index_of(T) < rank?seq_index_of(to.type) && T != "long">
    <#return widens?then(c, "(${to.type}) ${c}")>
</#function>
<#list relatives as to>
<#if to.type != T>
<#if to.type == "boolean">
    /** Tells for each component whether it is other than zero. */
<#elseif T == "boolean">
    /** Returns 1 for each true component and 0 for each false one. */
<#elseif to.real>
    /** Returns the nearest value with {@code ${to.type}} components. */
<#elseif s.real>
    /** Casts each component to {@code ${to.type}}: towards zero, no further than the type's limits, and NaN to 0. */
<#else>
    /** Casts each component to {@code ${to.type}}<#if T == "long">, which keeps its low 32 bits</#if>. */
</#if>
    public ${family}${to.suffix} to${to.type?cap_first}() {
        return new ${family}${to.suffix}(${cs?map(c -> converted(c, to))?join(", ")});
    }

<#elseif s.real>
    /** Returns this value, so that the same source serves both precisions. */
    public ${Self} to${T?cap_first}() {
        return this;
    }

</#if>
</#list>
