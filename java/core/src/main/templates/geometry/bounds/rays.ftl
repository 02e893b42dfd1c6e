<#assign Ray = "Ray${n}${f}">
<#function times name cs><#return cs?map(c -> "${name}(low.${c}(), high.${c}(), from.${c}(), d.${c}())")></#function>
<#function fold method first rest><#return rest?has_content?then(fold(method, "${method}(${first}, ${rest[0]})", rest[1..]), first)></#function>
    /** An entry and an exit are each rounded up to three times (Ize, "Robust BVH Ray Traversal", 2013). */
    private static final double SLACK = 1 + 0x1p-50;

    /**
     * Tells whether a ray may meet this ${box} within its range. Rounding never loses a hit, so a ray that passes within
     * a few ULPs may count as one. A ray along the boundary hits.
     */
    public boolean intersects(${Ray} ray) {
        return nearestT(ray) < ${top};
    }

    /** Returns the first {@code t} of the ray's range that is in this ${box}, or +∞ unless it {@link #intersects}. */
    public ${T} nearestT(${Ray} ray) {
        ${Point} low = min;
        ${Point} high = max;
        ${Point} from = ray.origin();
        ${Vec} d = ray.direction();
        boolean valid = ray.isValid();
<#list cs as c>
        double in${c?upper_case} = ${times("entry", cs)[c?index]};
        double out${c?upper_case} = ${times("exit", cs)[c?index]};
</#list>
        if (inX > outY || inY > outX) {
            return ${top};
        }
        double enter = ${fold("later", "ray.tMin()", cs?map(c -> "in" + c?upper_case))};
        double exit = ${fold("earlier", "ray.tMax() * SLACK", cs?map(c -> "out" + c?upper_case))};
        boolean hit = enter <= exit && valid && ${each(cs, "low.#() <= high.#()", " && ")};
        return hit ? ${narrow(s, "earlier(enter, ray.tMax())")} : ${top};
    }

    /** Narrows a ray's range to the part that is in this ${box}, rounded outward, if it {@link #intersects}. */
    public Optional<${Ray}> clip(${Ray} ray) {
        ${T} enter = nearestT(ray);
        if (enter == ${top}) {
            return Optional.empty();
        }
        ${Point} low = min;
        ${Point} high = max;
        ${Point} from = ray.origin();
        ${Vec} d = ray.direction();
        double exit = ${fold("earlier", "ray.tMax()", times("exit", cs))};
        return Optional.of(ray.withRange(
                Math.max(ray.tMin(), enter - 4 * Math.ulp(enter)),
                Math.min(ray.tMax(), Math.nextUp(${narrow(s, "exit")}))));
    }

    /** Returns when a coordinate comes into an interval: NaN if it stands still on an end. */
    private static double entry(${T} low, ${T} high, ${T} start, ${T} speed) {
        return time(speed >= 0 ? low : high, start, speed + 0);
    }

    private static double exit(${T} low, ${T} high, ${T} start, ${T} speed) {
        return time(speed >= 0 ? high : low, start, speed + 0) * SLACK;
    }

    private static double time(double end, double start, double speed) {
<#if T == "float">
        // Nothing leaves the range of a double, and the JIT computes the reciprocal once for a loop over many boxes.
        return (end - start) * (1 / speed);
<#else>
        // Only from this far out can the distance overflow.
        return Math.abs(start) < 0x1p969 ? (end - start) / speed : (end / 2 - start / 2) / speed * 2;
</#if>
    }

    /** Unlike {@link Math#max}, this and the next ignore a NaN {@code t}. */
    private static double later(double limit, double t) {
        return t > limit ? t : limit;
    }

    private static double earlier(double limit, double t) {
        return t < limit ? t : limit;
    }

