<#include "/lib/common.ftl">
<#include "text.ftl">
<#list REALS + [INT] as element>
<#list 2..3 as size>
<#assign s = element, n = size, T = s.type, f = s.suffix, cs = axes(n)>
<#assign Self = "Bounds${n}${f}", Point = "Point${n}${f}", Vec = "Vec${n}${f}", box = (n == 2)?then("rectangle", "box")>
<#assign solid = s.real && n == 3, top = s.real?then("${s.box}.POSITIVE_INFINITY", "Integer.MAX_VALUE")>
<#assign bottom = s.real?then("${s.box}.NEGATIVE_INFINITY", "Integer.MIN_VALUE"), beyond = s.real?then(">", ">=")>
<@source name="dev.vecbridge.geometry.${Self}">
<#list [Point, Vec, "Vec${n}L", "Mat${n + 1}${f}", "Point${n}d"] as type>
<#if type?index < 4 || f != "d">
import dev.vecbridge.math.${type};
</#if>
</#list>
import dev.vecbridge.geometry.internal.Measures;
import dev.vecbridge.geometry.internal.Spheres;
import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;

/**
<#if s.real>
 * An immutable axis-aligned ${box}, its boundary included. Every one that holds no point equals {@link #EMPTY}.
 *
 * @param min the corner with the smallest coordinates
 * @param max the corner with the largest coordinates
<#else>
 * An immutable ${box} of grid points, its upper edge excluded, like the ${(n == 2)?then("pixels of a picture", "voxels of a volume")}.
 * Every one that holds no point equals {@link #EMPTY}.
 *
 * @param min the first point
 * @param max one past the last point, on each axis
</#if>
 */
public record ${Self}(${Point} min, ${Point} max)
        implements <#if solid>Convex3${f}, <#elseif !s.real>Iterable<${Point}>, </#if>Serializable {
    private static final ${Point} HIGHEST = new ${Point}(${each(cs, top)});
    private static final ${Point} LOWEST = new ${Point}(${each(cs, bottom)});

    /** Holds no point. Its {@code min} is the highest value and its {@code max} the lowest, so a union ignores it. */
    public static final ${Self} EMPTY = new ${Self}(HIGHEST, LOWEST);

    /** Creates the ${box}, which is {@link #EMPTY} if {@code min} ${s.real?then("exceeds", "isn't below")} {@code max} on any axis. */
    public ${Self} {
        // Choosing among numbers, not among points, lets the JIT keep the corners in registers.
        boolean empty = ${each(cs, "min.#() ${beyond} max.#()", " || ")};
        min = new ${Point}(${each(cs, "empty ? ${top} : min.#()")});
        max = new ${Point}(${each(cs, "empty ? ${bottom} : max.#()")});
    }

    /** Returns the ${box} with two opposite corners, in any order. */
    public static ${Self} of(${Point} a, ${Point} b) {
        return new ${Self}(a.min(b), a.max(b));
    }

<#include "bounds/sets.ftl">
<#include "bounds/measures.ftl">
<#if s.real>
<#include "bounds/positions.ftl">
<#include "bounds/rays.ftl">
<#else>
<#include "bounds/grid.ftl">
</#if>
<#list REALS as to>
    /** Returns the ${box} between the same corners, each as the nearest point of {@code ${to.type}}s. */
    public Bounds${n}${to.suffix} to${to.box}() {
<#if to.type == T>
        return this;
<#else>
        return new Bounds${n}${to.suffix}(min.to${to.box}(), max.to${to.box}());
</#if>
    }

</#list>
<@text Self {"min": Point, "max": Point}/>
}
</@source>
</#list>
</#list>
