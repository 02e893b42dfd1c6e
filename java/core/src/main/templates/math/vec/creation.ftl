<#if numeric>
    /** The vector of all zeros. */
    public static final ${Self} ZERO = splat(0);

    /** The vector of all ones. */
    public static final ${Self} ONE = splat(1);

<#list cs as c>
    /** The unit vector along ${c}. */
    public static final ${Self} UNIT_${c?upper_case} = new ${Self}(${cs?map(k -> (k == c)?then("1", "0"))?join(", ")});

</#list>
<#else>
<#list ["false", "true"] as value>
    /** The vector whose components are all ${value}. */
    public static final ${Self} ${value?upper_case} = splat(${value});

</#list>
</#if>
<#list groupings(n)?filter(parts -> parts?size < n) as parts>
    /** Creates the vector of the arguments' components, in order. */
    public ${Self}(${groupParameters(parts, s)}) {
        this(${parts?map(part -> (part?length == 1)?then(part, each(axes(part?length), "${part}.#()")))?join(", ")});
    }

</#list>
    /** Returns the vector with {@code value} in every component. */
    public static ${Self} splat(${T} value) {
        return new ${Self}(${each(cs, "value")});
    }

<#if numeric>
<#include "../tuple/of.ftl">
<#if n < 4 && T != "long">
    /** Returns the point that this vector leads to from the origin. */
    public Point${n}${f} toPoint() {
        return new Point${n}${f}(${each(cs, "#")});
    }

</#if>
</#if>
    /** Returns the number of components: ${n}. */
    <#if s.real>@Override</#if>
    public int size() {
        return ${n};
    }

