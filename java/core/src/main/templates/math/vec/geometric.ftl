<#-- The signed area that the vectors a and b span in the plane of the axes i and j. -->
<#function area a b i j>
    <#return "Scalars.differenceOfProducts(${a}${i}, ${b}${j}, ${a}${j}, ${b}${i})">
</#function>
<#if n < 4>
    /** Returns the dot product with a normal. */
    public ${T} dot(Normal${n}${f} normal) {
        return normal.dot(this);
    }

</#if>
<#if n == 2>
    /**
     * Returns the signed area of the parallelogram with {@code other}: positive if that is counter-clockwise from this.
     * It stays accurate for nearly parallel vectors.
     */
    public ${T} cross(${Self} other) {
        return ${area("", "other.", "x", "y")};
    }

    /** Returns this vector turned counter-clockwise by exactly 90 degrees. */
    public ${Self} perpendicular() {
        return new ${Self}(-y, x);
    }

<#elseif n == 3>
    /** Returns the right-handed cross product. It stays accurate for nearly parallel vectors. */
    public ${Self} cross(${Self} other) {
        return new ${Self}(${area("", "other.", "y", "z")}, ${area("", "other.", "z", "x")}, ${area("", "other.", "x", "y")});
    }

    /**
     * Returns a unit vector at right angles to this one: the first column of {@link #orthonormalBasis()}.
     *
     * @throws IllegalArgumentException if this vector is zero
     */
    public ${Self} perpendicular() {
        return orthonormalBasis().column(0);
    }

    /**
     * Returns a rotation matrix whose third column is this direction. Its first two span the plane at right angles.
     *
     * @throws IllegalArgumentException if this vector is zero
     */
    public Mat3${f} orthonormalBasis() {
        Require.nonZero(isZero(), "the direction of a basis");
        // The shortest rotation from the nearer pole, so that the divisor is at least 1 (Duff et al., 2017).
        ${Self} u = normalize();
        ${T} pole = u.z < 0 ? -1 : 1;
        ${T} kx = u.x / (pole + u.z);
        ${T} ky = u.y / (pole + u.z);
        return Mat3${f}.ofColumns(
                new ${Self}(1 - pole * kx * u.x, -pole * kx * u.y, -pole * u.x),
                new ${Self}(-ky * u.x, pole - ky * u.y, -u.y),
                u);
    }

</#if>
    /** Returns the part of this vector that is parallel to {@code direction}, which may have any length; zero if that is zero. */
    public ${Self} project(${Self} direction) {
        ${Self} along = direction.rescaled();
        ${T} scale = unitScale();
        return along.mul(mul(scale).dot(along) / Math.max(along.lengthSquared(), ${s.box}.MIN_VALUE)).div(scale);
    }

    /** Returns the part of this vector that is at right angles to {@code direction}: what {@link #project} leaves. */
    public ${Self} reject(${Self} direction) {
        return sub(project(direction));
    }

    /** Returns exactly this direction with its largest component near 1, so that products of it stay in range. */
    ${Self} rescaled() {
        return mul(unitScale());
    }

    /** Returns the power of two that {@link #rescaled()} multiplies by. */
    ${T} unitScale() {
        return Scalars.unitScale(${fold(cs?map(c -> "Scalars.exponentBits(${c})"), "Math.max")});
    }

