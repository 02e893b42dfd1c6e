<#include "/lib/common.ftl">
<#list SCALARS as element>
<#list 2..4 as size>
<#assign s = element, n = size, T = s.type, f = s.suffix, cs = axes(n), Self = "Vec${n}${f}", Vec = Self, family = "Vec${n}">
<#assign numeric = T != "boolean", relatives = SCALARS>
<@source name="dev.vecbridge.math.${Self}">
<#include "imports.ftl">

/**
 * A vector of ${n} {@code ${T}} components. Immutable: every operation returns a new value. {@link Glsl} has the
 * shading language's functions of it, and {@link Swizzles${n}} its swizzles.
<#if numeric && !s.real>
 *
 * <p>A result that is a vector wraps on overflow, and a division by zero throws, as with Java's operators. A result
 * that is one integer is an exact {@code long}, or else an {@link ArithmeticException}.
</#if>
 *
<#list cs as c>
 * @param ${c} the ${c} component
</#list>
 */
public record ${Self}(${each(cs, "${T} #")}) implements <#if s.real>Vec<${Self}>, </#if><#if numeric>Tuple${n}${f}, </#if>
        Swizzles${n}<${Self}, ${each(2..4, "Vec#${f}")}>, Comparable<${Self}>, Serializable {
<#include "vec/creation.ftl">
<#include "tuple/access.ftl">
<#include "vec/reordering.ftl">
<#if numeric>
<#include "vec/arithmetic.ftl">
<#include "vec/reductions.ftl">
<#include "vec/matrices.ftl">
<#include "tuple/extremes.ftl">
<#include "tuple/distance.ftl">
<#else>
<#include "vec/logic.ftl">
</#if>
<#if s.real>
<#include "tuple/length.ftl">
<#include "tuple/between.ftl">
<#include "tuple/rounding.ftl">
<#include "tuple/facing.ftl">
<#include "vec/geometric.ftl">
<#include "vec/angles.ftl">
<#include "vec/optics.ftl">
<#include "vec/generic.ftl">
<#include "tuple/closeness.ftl">
<#elseif numeric>
<#include "vec/integer.ftl">
</#if>
<#include "tuple/order.ftl">
<#include "tuple/conversions.ftl">
<#include "tuple/arrays.ftl">
<#include "tuple/text.ftl">
}
</@source>
</#list>
</#list>
