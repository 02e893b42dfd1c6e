<#list [linearIn, affineIn]?filter(k -> k != 0) as d>
<#assign Point = "Point${d}${f}", Vector = "Vec${d}${f}", Normal = "Normal${d}${f}", projective = d == affineIn && square>
    /** Moves a point.<#if projective> If this matrix is projective, the result is divided by its w.</#if> */
    public ${Point} transform(${Point} p) {
<#list axes(d) as c>
        ${T} ${c} = ${rowTimes(c?index, "p", d)}<#if d == affineIn> + c${d}r${c?index}</#if>;
</#list>
<#if projective>
        if (!isAffine()) {
            ${T} w = ${rowTimes(d, "p", d)} + c${d}r${d};
            ${each(axes(d), "# /= w;", "\n")}
        }
</#if>
        return new ${Point}(${each(axes(d), "#")});
    }

    /** Turns and scales a vector.<#if d == affineIn> Translation ${projective?then("and perspective don't", "doesn't")} apply to it.</#if> */
    public ${Vector} transform(${Vector} v) {
        return <#if d == linearIn>mul(v)<#else>new ${Vector}(${(0..<d)?map(r -> rowTimes(r, "v", d))?join(", ")})</#if>;
    }

    /**
     * Takes a normal through the inverse transpose<#if d == affineIn> of the {@link #linearPart()}</#if>. The result isn't normalized.
     *
     * @throws SingularMatrixException if this matrix flattens ${(d == 2)?then("the plane", "space")}
     */
    public ${Normal} transform(${Normal} normal) {
        return ${Normal}.of(${(d == affineIn)?then("linearPart().", "")}normalMatrix().mul(normal.toVector()));
    }

<#if d?is_first>
    /**
     * Returns the matrix that transforms normals in ${d}D: the inverse transpose<#if d == affineIn> of the {@link #linearPart()}</#if>.
     *
     * @throws SingularMatrixException if there is none
     */
    public Mat${d}${f} normalMatrix() {
        return ${(d == affineIn)?then("linearPart().", "")}inverse().transpose();
    }

</#if>
</#list>
