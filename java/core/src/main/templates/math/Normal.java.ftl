<#include "/lib/common.ftl">
<#assign relatives = REALS>
<#list REALS as element>
<#list 2..3 as size>
<#assign s = element, n = size, T = s.type, f = s.suffix, cs = axes(n), Self = "Normal${n}${f}", Vec = "Vec${n}${f}", family = "Normal${n}">
<@source name="dev.vecbridge.math.${Self}">
<#include "imports.ftl">

/**
 * A direction perpendicular to a ${(n == 2)?then("curve", "surface")}, of any length. Unlike a {@link ${Vec}}, it goes through the inverse transpose
 * of a matrix, which keeps it perpendicular under uneven scaling.
 *
<#list cs as c>
 * @param ${c} the ${c} component
</#list>
 */
public record ${Self}(${each(cs, "${T} #")}) implements Tuple${n}${f}, Comparable<${Self}>, Serializable {
    /** Returns the normal with the components of {@code direction}. */
    public static ${Self} of(${Vec} direction) {
        return new ${Self}(${each(cs, "direction.#()")});
    }

<#include "tuple/of.ftl">
    /** Returns the sum: a step in averaging normals. */
    public ${Self} add(${Self} other) {
        return new ${Self}(${each(cs, "# + other.#")});
    }

    /** Returns this normal with its length multiplied by {@code weight}. */
    public ${Self} mul(${T} weight) {
        return new ${Self}(${each(cs, "# * weight")});
    }

    /** Returns the normal of the other side. */
    public ${Self} negate() {
        return new ${Self}(${each(cs, "-#")});
    }

<#list [Vec, Self] as Other>
    /** Returns the dot product. */
    public ${T} dot(${Other} other) {
        return ${each(cs, "# * other.#()", " + ")};
    }

    /** Returns the magnitude of the dot product. */
    public ${T} absDot(${Other} other) {
        return Math.abs(dot(other));
    }

</#list>
    /** Returns the angle to {@code other}, as {@link ${Vec}#angleTo} does. */
    public Angle angleTo(${Self} other) {
        return toVector().angleTo(other.toVector());
    }

<#include "tuple/access.ftl">
<#include "tuple/length.ftl">
<#include "tuple/between.ftl">
<#include "tuple/facing.ftl">
<#include "tuple/closeness.ftl">
<#include "tuple/order.ftl">
<#include "tuple/to-vector.ftl">
<#include "tuple/conversions.ftl">
<#include "tuple/arrays.ftl">
<#include "tuple/text.ftl">
}
</@source>
</#list>
</#list>
