<#assign Ray = "Ray${n}${f}">
    /**
     * Tells whether a ray may meet this ${box} within its range. Rounding never loses a hit, so a ray that passes within
     * a few ULPs may count as one. A ray along the boundary hits.
     */
    public boolean intersects(${Ray} ray) {
        return nearestT(ray) < ${top};
    }

    /** Returns the first {@code t} of the ray's range that is in this ${box}, or +∞ unless it {@link #intersects}. */
    public ${T} nearestT(${Ray} ray) {
        double enter = enter(ray);
        boolean hit = !isEmpty() && ray.isValid() && enter <= exit(ray);
        return hit ? ${narrow(s, "Math.min(enter, ray.tMax())")} : ${top};
    }

    /** Narrows a ray's range to the part that is in this ${box}, rounded outward, if it {@link #intersects}. */
    public Optional<${Ray}> clip(${Ray} ray) {
        ${T} enter = nearestT(ray);
        if (enter == ${top}) {
            return Optional.empty();
        }
        return Optional.of(ray.withRange(
                Math.max(ray.tMin(), enter - 4 * Math.ulp(enter)),
                Math.min(ray.tMax(), Math.nextUp(${narrow(s, "exit(ray)")}))));
    }

<#list {"enter": ["tMin", "max"], "exit": ["tMax", "min"]} as name, parts>
    private double ${name}(${Ray} ray) {
        ${Point} from = ray.origin();
        ${Vec} d = ray.direction();
        double t = ray.${parts[0]}();
<#list cs as c>
<#if name == "enter">
        t = Math.max(t, reaching(min.${c}(), max.${c}(), from.${c}(), d.${c}()));
<#else>
        t = Math.min(t, -reaching(min.${c}(), max.${c}(), from.${c}(), -d.${c}()));
</#if>
</#list>
<#if name == "exit">
        // The entry and the exit are each rounded twice (Ize, "Robust BVH Ray Traversal", 2013).
        return t * (1 + 4 * Math.ulp(1.0));
<#else>
        return t;
</#if>
    }

</#list>
    /** Returns when a coordinate comes into an interval. One that stands still on an end would give 0 / 0. */
    private static double reaching(double low, double high, double start, double speed) {
        if (speed == 0) {
            return start >= low && start <= high ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        double end = speed > 0 ? low : high;
        return Double.isInfinite(end - start) ? (end / 2 - start / 2) / speed * 2 : (end - start) / speed;
    }

