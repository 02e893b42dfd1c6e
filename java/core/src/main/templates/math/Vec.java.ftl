<#include "/lib/common.ftl">
<#list REALS + [INT] as s>
<#list s.real?then(2..4, [3]) as n>
<#assign T = s.type, cs = axes(n), Self = "Vec${n}${s.suffix}", family = "Vec${n}">
<@source name="dev.vecbridge.math.${Self}">
import dev.vecbridge.math.internal.Scalars;

/**
 * A vector of ${n} {@code ${T}} components. Immutable: every operation returns a new value.
 *
<#list cs as c>
 * @param ${c} the ${c} component
</#list>
 */
public record ${Self}(${each(cs, "${T} #")}) {
    /** The vector of all zeros. */
    public static final ${Self} ZERO = new ${Self}(${each(cs, "0")});

    /** The vector of all ones. */
    public static final ${Self} ONE = new ${Self}(${each(cs, "1")});

<#list cs as c>
    /** The unit vector along ${c}. */
    public static final ${Self} UNIT_${c?upper_case} = new ${Self}(${cs?map(k -> (k == c)?then("1", "0"))?join(", ")});

</#list>
<#include "vec/arithmetic.ftl">
<#include "tuple/extremes.ftl">
<#if s.real>
<#include "tuple/length.ftl">
<#include "vec/geometric.ftl">
<#include "tuple/precision.ftl">
</#if>
}
</@source>
</#list>
</#list>
