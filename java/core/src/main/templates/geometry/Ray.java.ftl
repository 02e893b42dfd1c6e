<#include "/lib/common.ftl">
<#include "text.ftl">
<#list REALS as s>
<#list 2..3 as n>
<#assign T = s.type, f = s.suffix, Self = "Ray${n}${f}", Point = "Point${n}${f}", Vec = "Vec${n}${f}">
<@source name="dev.vecbridge.geometry.${Self}">
import dev.vecbridge.math.Mat${n + 1}${f};
import dev.vecbridge.math.${Point};
import dev.vecbridge.math.${Vec};
import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import java.io.Serializable;
import java.util.Objects;

/**
 * The immutable part of a half-line: the points {@code origin + t · direction} for {@code t} from {@code tMin} to
 * {@code tMax}, both included. A ray that isn't {@linkplain #isValid() valid} hits nothing.
 *
 * @param origin the point at {@code t} = 0
 * @param direction the step for each unit of {@code t}, of any length
 * @param tMin where the range starts; a negative value counts as 0
 * @param tMax where the range ends
 * @param time the moment of the ray, for motion blur: it is passed on to hits, and to the rays spawned from them
 */
public record ${Self}(${Point} origin, ${Vec} direction, ${T} tMin, ${T} tMax, ${T} time) implements Serializable {
    /** Creates the ray. */
    public ${Self} {
        Objects.requireNonNull(origin, "origin");
        Objects.requireNonNull(direction, "direction");
        tMin = Math.max(tMin, 0);
    }

    /** Creates the whole half-line, at time 0. */
    public ${Self}(${Point} origin, ${Vec} direction) {
        this(origin, direction, 0, ${s.box}.POSITIVE_INFINITY, 0);
    }

    /** Returns the ray that starts at one point, and ends at another when {@code t} is 1. */
    public static ${Self} between(${Point} from, ${Point} to) {
        return new ${Self}(from, to.sub(from), 0, 1, 0);
    }

    /** Returns the point at {@code t}, whether that is in the range or not. */
    public ${Point} at(${T} t) {
        return origin.add(direction.mul(t));
    }

    /** Tells whether the origin and the direction are finite, the direction isn't zero, and the range isn't empty. */
    public boolean isValid() {
        return origin.isFinite() && direction.isFinite() && !direction.isZero() && tMin <= tMax;
    }

    /** Returns this ray with another range. */
    public ${Self} withRange(${T} from, ${T} to) {
        return new ${Self}(origin, direction, from, to, time);
    }

    /** Returns this ray at another time. */
    public ${Self} withTime(${T} moment) {
        return new ${Self}(origin, direction, tMin, tMax, moment);
    }

    /**
     * Returns the image of this ray, in which each {@code t} names the image of the same point.
     *
     * @throws IllegalArgumentException if the matrix isn't affine
     */
    public ${Self} transform(Mat${n + 1}${f} matrix) {
        if (!matrix.isAffine()) {
            throw new IllegalArgumentException("a ray needs an affine matrix, not " + matrix);
        }
        return new ${Self}(matrix.transform(origin), matrix.transform(direction), tMin, tMax, time);
    }

<#list REALS as to>
    /** Returns the nearest ray with {@code ${to.type}} components. */
    public Ray${n}${to.suffix} to${to.box}() {
<#if to.type == T>
        return this;
<#else>
        return new Ray${n}${to.suffix}(origin.to${to.box}(), direction.to${to.box}(), ${each(["tMin", "tMax", "time"], narrow(to, "#"))});
</#if>
    }

</#list>
<@text Self {"origin": Point, "direction": Vec, "tMin": T, "tMax": T, "time": T}/>
}
</@source>
</#list>
</#list>
