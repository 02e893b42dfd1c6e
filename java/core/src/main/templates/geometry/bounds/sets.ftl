<#assign below = s.real?then("<=", "<")>
    /** Tells whether this holds no point.<#if s.real> A flat ${box}, or one of a single point, isn't empty.</#if> */
    public boolean isEmpty() {
        return min.x() > max.x();
    }

    /** Tells whether a point is inside${s.real?then(" or on the boundary", ": on the lower edge counts, on the upper doesn't")}. */
    public boolean contains(${Point} p) {
        return ${each(cs, "p.#() >= min.#() && p.#() ${below} max.#()", " && ")};
    }

<#if s.real>
    /** As {@link #contains(${Point})} without the upper boundary, so that a point is in just one of two neighbours. */
    public boolean containsExclusive(${Point} p) {
        return ${each(cs, "p.#() >= min.#() && p.#() < max.#()", " && ")};
    }
<#else>
    /** As {@link #contains(${Point})}, with the upper edge too. */
    public boolean containsInclusive(${Point} p) {
        return ${each(cs, "p.#() >= min.#() && p.#() <= max.#()", " && ")};
    }
</#if>

    /** Tells whether every point of {@code other} is in this ${box}. That is so if it is empty. */
    public boolean contains(${Self} other) {
        return ${each(cs, "other.min.#() >= min.#() && other.max.#() <= max.#()", " && ")};
    }

    /** Tells whether the two have a point in common. Two that only touch ${s.real?then("do", "don't")}. */
    public boolean overlaps(${Self} other) {
        return ${each(cs, "min.#() ${below} other.max.#() && other.min.#() ${below} max.#()", " && ")}<#if s.real>
                && min.x() <= max.x() && other.min.x() <= other.max.x()</#if>;
    }

<#if solid>
    @Override
    public boolean overlaps(Convex3${f} other) {
        if (other instanceof Sphere3${f} sphere) {
            ${Point} p = sphere.center();
            ${Point} nearest = p.max(min).min(max);
            return Spheres.reaches(${each(cs, "nearest.#()")}, ${each(cs, "p.#()")}, sphere.radius(), 0);
        }
        return other instanceof ${Self} box ? overlaps(box) : other.overlaps(this);
    }
</#if>

    /**
     * Returns the smallest ${box} that holds this one and the point.
<#if !s.real>
     *
     * @throws ArithmeticException if a coordinate is {@link Integer#MAX_VALUE}, which no ${box} holds
</#if>
     */
    public ${Self} union(${Point} p) {
        return new ${Self}(min.min(p), max.max(${s.real?then("p", "new ${Point}(${each(cs, 'Math.incrementExact(p.#())')})")}));
    }

    /** Returns the smallest ${box} that holds both. */
    public ${Self} union(${Self} other) {
        return new ${Self}(min.min(other.min), max.max(other.max));
    }

    /** Returns the ${box} of the points that are in both. */
    public ${Self} intersection(${Self} other) {
        return new ${Self}(/* min= */ min.max(other.min), /* max= */ max.min(other.max));
    }

    /**
     * Moves each side outward, or inward if the margin is negative. An empty ${box} stays empty.
<#if !s.real>
     *
     * @throws ArithmeticException if a coordinate overflows
</#if>
     */
    public ${Self} expand(${T} margin) {
        return isEmpty() ? this : new ${Self}(
                new ${Point}(${each(cs, s.real?then("min.#() - margin", "Math.subtractExact(min.#(), margin)"))}),
                new ${Point}(${each(cs, s.real?then("max.#() + margin", "Math.addExact(max.#(), margin)"))}));
    }

    /**
     * Returns this ${box} moved. An empty one stays empty.
<#if !s.real>
     *
     * @throws ArithmeticException if a coordinate overflows
</#if>
     */
    public ${Self} translate(${Vec} offset) {
        return isEmpty() ? this : new ${Self}(${each(["min", "max"], s.real?then("#.add(offset)",
                "new ${Point}(" + cs?map(c -> "Math.addExact(#.${c}(), offset.${c}())")?join(", ") + ")"))});
    }

    /**
     * Returns the point of this ${box} that is nearest to {@code p}: itself, if it is inside.
     *
     * @throws IllegalStateException if this is empty
     */
    <#if solid>@Override</#if>
    public ${Point} closestPoint(${Point} p) {
        requirePoints();
        return p.max(min).min(${s.real?then("max", "max.sub(${Vec}.ONE)")});
    }

    /** Returns the distance from a point to the nearest one of this ${box}: 0 inside, and infinite if it is empty. */
    <#if solid>@Override</#if>
    public ${s.real?then(T, "double")} distance(${Point} p) {
        return isEmpty() ? ${s.real?then(s.box, "Double")}.POSITIVE_INFINITY : closestPoint(p).distance(p);
    }

<#if solid>
    /** Returns this box. */
    @Override
    public ${Self} bounds() {
        return this;
    }

</#if>
    private void requirePoints() {
        if (isEmpty()) {
            throw new IllegalStateException("the ${box} is empty");
        }
    }

