<#assign Ball = (n == 2)?then("Circle2", "Sphere3") + f, ball = (n == 2)?then("circle", "sphere")>
    /** Returns the middle: NaN if this is empty. */
    public ${Point} center() {
        return min.midpoint(max);
    }

    /** Returns the point that lies so far from {@code min}, at 0, to {@code max}, at 1, on each axis. */
    public ${Point} lerp(${Vec} t) {
        return new ${Point}(${each(cs, "min.#() * (1 - t.#()) + max.#() * t.#()")});
    }

    /** Returns where a point lies in this ${box}: the inverse of {@link #lerp}, and 0 on an axis with no extent. */
    public ${Vec} offset(${Point} p) {
        return new ${Vec}(${each(cs, "fraction(p.#(), min.#(), max.#())")});
    }

    private static ${T} fraction(${T} value, ${T} from, ${T} to) {
        ${T} scale = ${s.box}.isInfinite(to - from) || ${s.box}.isInfinite(value - from) ? 2 : 1;
        return to <= from ? 0 : (value / scale - from / scale) / (to / scale - from / scale);
    }

    /**
     * Returns a ${ball} about the center that holds this ${box}.
     *
     * @throws IllegalStateException if this is empty
     */
    public ${Ball} bounding${ball?cap_first}() {
        requirePoints();
        ${Point} center = center();
        ${T} radius = max.sub(center).max(center.sub(min)).length();
        // Rounded up by more than the error of the length, so that no corner pokes out.
        return new ${Ball}(center, radius == 0 ? 0 : radius + 4 * Math.ulp(radius));
    }

    /**
     * Returns the smallest ${box} that holds the image of this one. An affine matrix keeps it finite on each axis that no
     * endless one turns into. With a perspective it is infinite on every axis if this one is on any, or if some of its
     * points go to infinity.
     */
    public ${Self} transform(Mat${n + 1}${f} matrix) {
        // Rounding keeps the order, so the least terms add up to exactly the least coordinate of a corner's image.
        ${Point} low = least(matrix, min, max);
        ${Point} high = least(matrix, max, min);
        ${each(cs, "${T} #0 = low.#();", "\n")}
        ${each(cs, "${T} #1 = high.#();", "\n")}
        if (!(matrix.isAffine() && ${s.box}.isFinite(high.sub(low).sum()))) {
            // With a copy going in and numbers coming out, this path doesn't make the usual one allocate.
            ${Self} image = new ${Self}(min, max).carefulImage(matrix);
            ${each(cs, "#0 = image.min.#();", "\n")}
            ${each(cs, "#1 = image.max.#();", "\n")}
        }
        return new ${Self}(new ${Point}(${each(cs, "#0")}), new ${Point}(${each(cs, "#1")}));
    }

    /** Returns the least coordinates of an affine image; with the corners exchanged, the greatest. None is -0. */
    private static ${Point} least(Mat${n + 1}${f} m, ${Point} low, ${Point} high) {
        return new ${Point}(<#list cs as row><#list cs as c>term(m.c${c?index}r${row?index}(), low.${c}(), high.${c}()) + </#list>(m.c${n}r${row?index}() + 0)<#sep>, </#list>);
    }

    private static ${T} term(${T} factor, ${T} low, ${T} high) {
        // One of the two products is zero. Unlike a branch, that costs the same for every matrix.
        ${T} positive = (factor + Math.abs(factor)) / 2;
        return positive * low + (factor - positive) * high;
    }

    private ${Self} carefulImage(Mat${n + 1}${f} m) {
        if (isEmpty() || !m.isAffine()) {
            return isEmpty() ? EMPTY : aroundCorners(m);
        }
        ${Vec} low = ${Vec}.ZERO;
        ${Vec} high = ${Vec}.ZERO;
        for (int axis = 0; axis < ${n}; axis++) {
            ${Vec} a = new ${Vec}(${each(0..<n, "times(m.get(#, axis), min.get(axis))")});
            ${Vec} b = new ${Vec}(${each(0..<n, "times(m.get(#, axis), max.get(axis))")});
            low = low.add(a.min(b));
            high = high.add(a.max(b));
        }
        ${Point} shift = new ${Point}(${each(0..<n, "m.c${n}r#()")});
        return new ${Self}(shift.add(low), shift.add(high));
    }

    /** An axis that doesn't count adds nothing, even if the ${box} is endless along it. */
    private static ${T} times(${T} factor, ${T} coordinate) {
        return factor == 0 ? 0 : factor * coordinate;
    }

    private ${Self} aroundCorners(Mat${n + 1}${f} matrix) {
        ${Self} image = EMPTY;
        boolean ahead = true;
        boolean behind = true;
        for (${Point} p : corners()) {
            image = image.union(matrix.transform(p));
            ${T} w = <#list cs as c>matrix.c${c?index}r${n}() * p.${c}() + </#list>matrix.c${n}r${n}();
            ahead &= w > 0;
            behind &= w < 0;
        }
        return ahead || behind || min.hasNaN() || max.hasNaN() ? image : new ${Self}(LOWEST, HIGHEST);
    }

