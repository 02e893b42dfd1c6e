<#assign d = affineIn>
<#if square>
    /** Tells whether the bottom row is exactly (${each(0..<d, "0")}, 1), so that there is no perspective. */
    public boolean isAffine() {
        return ${each(0..<d, "c#r${d} == 0", " && ")} && c${d}r${d} == 1;
    }

</#if>
    /** Returns the upper left ${d}×${d} block: the rotation, scale and shear of a ${d}D transform. */
    public ${Linear} linearPart() {
        return new ${Linear}(${each(cells(d, d), "#")});
    }

    /** Returns <#if square>the top of </#if>the last column: the translation of a ${d}D transform. */
    public ${Offset} translationPart() {
        return new ${Offset}(${each(0..<d, "c${d}r#")});
    }

<#if !square>
<#function columnOf type c><#return "new ${type}(${each(0..<d, 'b.c${c}r#')})"></#function>
    /** Returns the transform that applies {@code b} and then this one: the product of the two as {@link Mat${C}${f}}. */
    public ${Self} mulAffine(${Self} b) {
        return ofColumns(${(0..<d)?map(c -> "transform(${columnOf(Offset, c)})")?join(", ")}, transform(${columnOf("Point${d}${f}", d)}).toVector());
    }

</#if>
    /**
     * Returns the transform that undoes this one<#if square>, with less work than {@link #inverse()}. It falls back on that if this
     * matrix isn't {@linkplain #isAffine() affine}</#if>.
     *
     * @throws SingularMatrixException if there is none
     */
    public ${Self} inverseAffine() {
<#if square>
        if (!isAffine()) {
            return inverse();
        }
</#if>
        ${Linear} back = linearPart().inverse();
        return affine(back, ${Offset}.ZERO.sub(back.mul(translationPart())));
    }

