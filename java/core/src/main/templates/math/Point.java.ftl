<#include "/lib/common.ftl">
<#list REALS as s>
<#assign n = 3, T = s.type, cs = axes(n), Self = "Point${n}${s.suffix}", Vec = "Vec${n}${s.suffix}", family = "Point${n}">
<@source name="dev.vecbridge.math.${Self}">
/**
 * A position in space. Unlike a {@link ${Vec}}, it is moved by a translation, and two of them can't be added.
 *
<#list cs as c>
 * @param ${c} the ${c} coordinate
</#list>
 */
public record ${Self}(${each(cs, "${T} #")}) {
    /** The point whose coordinates are all zero. */
    public static final ${Self} ORIGIN = new ${Self}(${each(cs, "0")});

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

    /** Returns the distance to {@code other}, with no overflow or underflow on the way. */
    public ${T} distance(${Self} other) {
        return sub(other).length();
    }

<#include "tuple/extremes.ftl">
<#include "tuple/to-vector.ftl">
<#include "tuple/precision.ftl">
}
</@source>
</#list>
