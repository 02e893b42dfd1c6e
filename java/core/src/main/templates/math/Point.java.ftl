<#include "/lib/common.ftl">
<#assign relatives = REALS + [INT]>
<#list relatives as element>
<#list 2..3 as size>
<#assign s = element, n = size, T = s.type, f = s.suffix, cs = axes(n), Self = "Point${n}${f}", Vec = "Vec${n}${f}", family = "Point${n}">
<@source name="dev.vecbridge.math.${Self}">
<#include "imports.ftl">

/**
 * A position in ${(n == 2)?then("the plane", "space")}. Unlike a {@link ${Vec}}, it is moved by a translation, and two of them can't be added.
 *
<#list cs as c>
 * @param ${c} the ${c} coordinate
</#list>
 */
public record ${Self}(${each(cs, "${T} #")}) implements Tuple${n}${f}, Comparable<${Self}>, Serializable {
    /** The point whose coordinates are all zero. */
    public static final ${Self} ORIGIN = new ${Self}(${each(cs, "0")});

<#include "tuple/of.ftl">
    /** Returns this point moved by {@code offset}. */
    public ${Self} add(${Vec} offset) {
        return new ${Self}(${each(cs, "# + offset.#()")});
    }

    /** Returns this point moved back by {@code offset}. */
    public ${Self} sub(${Vec} offset) {
        return new ${Self}(${each(cs, "# - offset.#()")});
    }

    /** Returns the vector from {@code other} to this point. */
    public ${Vec} sub(${Self} other) {
        return new ${Vec}(${each(cs, "# - other.#")});
    }

<#include "tuple/access.ftl">
<#include "tuple/distance.ftl">
<#include "tuple/extremes.ftl">
<#if s.real>
<#include "tuple/between.ftl">
<#include "tuple/rounding.ftl">
<#include "tuple/closeness.ftl">
</#if>
<#include "tuple/order.ftl">
<#include "tuple/to-vector.ftl">
<#include "tuple/conversions.ftl">
<#include "tuple/arrays.ftl">
<#include "tuple/text.ftl">
}
</@source>
</#list>
</#list>
