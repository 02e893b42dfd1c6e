<#include "/lib/common.ftl">
<#list REALS as s>
<#assign n = 3, T = s.type, cs = axes(n), Self = "Normal3${s.suffix}", Vec = "Vec3${s.suffix}", family = "Normal3">
<@source name="dev.vecbridge.math.${Self}">
import dev.vecbridge.math.internal.Scalars;

/**
 * A direction perpendicular to a surface, of any length. Unlike a {@link ${Vec}}, it goes through the inverse transpose
 * of a matrix, which keeps it perpendicular under uneven scaling.
 *
<#list cs as c>
 * @param ${c} the ${c} component
</#list>
 */
public record ${Self}(${each(cs, "${T} #")}) {
    /** Returns the normal with the components of {@code direction}. */
    public static ${Self} of(${Vec} direction) {
        return new ${Self}(${each(cs, "direction.#()")});
    }

    /** Returns the normal of the surface's other side. */
    public ${Self} negate() {
        return new ${Self}(${each(cs, "-#")});
    }

    /** Returns the dot product with a vector. */
    public ${T} dot(${Vec} vector) {
        return ${each(cs, "# * vector.#()", " + ")};
    }

<#include "tuple/length.ftl">
<#include "tuple/to-vector.ftl">
<#include "tuple/precision.ftl">
}
</@source>
</#list>
