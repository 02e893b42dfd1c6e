<#-- The signed area that this vector and b span in the plane of the axes i and j. -->
<#function area a b i j>
    <#return "Scalars.differenceOfProducts(${a}${i}, ${b}${j}, ${a}${j}, ${b}${i})">
</#function>
<#if n == 3>
    /** Returns the right-handed cross product. It stays accurate for nearly parallel vectors. */
    public ${Self} cross(${Self} other) {
        return new ${Self}(${area("", "other.", "y", "z")}, ${area("", "other.", "z", "x")}, ${area("", "other.", "x", "y")});
    }

</#if>
    /** Returns the angle to {@code other}, from 0 to 180 degrees and accurate near both; 0 if either vector is zero. */
    public Angle angleTo(${Self} other) {
        // acos of the dot product can't tell angles below the square root of the precision from zero.
        ${Self} a = rescaled();
        ${Self} b = other.rescaled();
        double sine = Math.abs(${area("a.", "b.", "x", "y")});
<#list 2..<n as j><#list 0..<j as i>
        sine = Math.hypot(sine, ${area("a.", "b.", cs[i], cs[j])});
</#list></#list>
        double cosine = a.dot(b);
        return Angle.ofRadians(Math.atan2(sine, cosine == 0 ? 0 : cosine)); // atan2(0, -0) would be a half turn
    }

    /** Returns exactly this direction with its largest component near 1, so that products of it stay in range. */
    ${Self} rescaled() {
        ${T} largest = Math.abs(x);
        ${each(cs[1..], "largest = Math.max(largest, Math.abs(#));", "\n")}
        return mul(Math.scalb(1.0${(T == "float")?then("f", "")}, -Math.getExponent(largest)));
    }

