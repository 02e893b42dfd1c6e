<#if n == 4>
    /** Tells whether the bottom row is exactly (0, 0, 0, 1), so that there is no perspective. */
    public boolean isAffine() {
        return c0r3 == 0 && c1r3 == 0 && c2r3 == 0 && c3r3 == 1;
    }

    /** Moves a point. If this matrix is projective, the result is divided by its w. */
    public Point3${f} transform(Point3${f} p) {
<#list axes(3) as c>
        ${T} ${c} = ${rowTimes(c?index, "p", 3)} + c3r${c?index};
</#list>
        if (!isAffine()) {
            ${T} w = ${rowTimes(3, "p", 3)} + c3r3;
            ${each(axes(3), "# /= w;", "\n")}
        }
        return new Point3${f}(x, y, z);
    }

</#if>
    /** Turns and scales a vector<#if n == 4>. Translation and perspective don't apply to it</#if>. */
    public Vec3${f} transform(Vec3${f} v) {
        return <#if n == 3>mul(v)<#else>new Vec3${f}(${(0..<3)?map(r -> rowTimes(r, "v", 3))?join(", ")})</#if>;
    }

    /**
     * Takes a normal through the {@linkplain #normalMatrix() inverse transpose}. The result isn't normalized.
     *
     * @throws SingularMatrixException if this matrix flattens space
     */
    public Normal3${f} transform(Normal3${f} normal) {
        return Normal3${f}.of(normalMatrix().mul(normal.toVector()));
    }

