<#include "/lib/common.ftl">
<#list REALS as s>
<#list 2..3 as n>
<#assign T = s.type, f = s.suffix, cs = axes(n), Self = "ComplexVec${n}${f}", Vec = "Vec${n}${f}", Complex = "Complex${f}">
<#assign Twin = (T == "float")?then("Double", "Float")>
<@source name="dev.vecbridge.math.${Self}">
<#include "imports.ftl">

/**
 * An immutable vector of ${n} complex components.
 *
<#list cs as c>
 * @param ${c} the ${c} component
</#list>
 */
public record ${Self}(${each(cs, "${Complex} #")}) implements Serializable {
    /** The vector of all zeros. */
    public static final ${Self} ZERO = of(${Vec}.ZERO, ${Vec}.ZERO);

    /** Returns the vector {@code re + im·i}. */
    public static ${Self} of(${Vec} re, ${Vec} im) {
        return new ${Self}(${each(cs, "new ${Complex}(re.#(), im.#())")});
    }

<#list {"re": "real", "im": "imaginary"} as part, word>
    /** Returns the ${word} parts. */
    public ${Vec} ${part}() {
        return new ${Vec}(${each(cs, "#.${part}()")});
    }

</#list>
    /**
     * Returns one component; x is at index 0.
     *
     * @throws IndexOutOfBoundsException unless the index is from 0 to ${n - 1}
     */
    public ${Complex} get(int index) {
        return new ${Complex}(re().get(index), im().get(index));
    }

<#list [["add", "${Self} other", "other.#", "the sum"], ["sub", "${Self} other", "other.#", "the difference"],
        ["mul", "${Complex} scalar", "scalar", "the product with a complex number"], ["mul", "${T} scalar", "scalar", "the product with a real number"],
        ["div", "${Complex} scalar", "scalar", "the quotient by a complex number"], ["div", "${T} scalar", "scalar", "the quotient by a real number"],
        ["negate", "", "", "the opposite vector"], ["conjugate", "", "", "the conjugate of each component"]] as op>
    /** Returns ${op[3]}. */
    public ${Self} ${op[0]}(${op[1]}) {
        return new ${Self}(${each(cs, "#.${op[0]}(${op[2]})")});
    }

</#list>
    /** Returns the Hermitian product. It conjugates this vector, and is linear in {@code other}. */
    public ${Complex} dot(${Self} other) {
        return x.conjugate().mul(other.x)${each(cs[1..], ".add(#.conjugate().mul(other.#))", "")};
    }

<#if n == 3>
    /** Returns the cross product, which conjugates nothing. */
    public ${Self} cross(${Self} other) {
        return new ${Self}(y.mul(other.z).sub(z.mul(other.y)), z.mul(other.x).sub(x.mul(other.z)), x.mul(other.y).sub(y.mul(other.x)));
    }

</#if>
    /** Returns the Hermitian product with itself. */
    public ${T} lengthSquared() {
        return re().lengthSquared() + im().lengthSquared();
    }

    /** Returns the Euclidean length, with no overflow or underflow on the way. */
    public ${T} length() {
        return new Vec2${f}(re().length(), im().length()).length();
    }

    /** Returns this vector at length 1, however long or short it is now. Zero stays zero. */
    public ${Self} normalize() {
        ${Self} scaled = mul(re().abs().max(im().abs()).unitScale());
        return scaled.div(Math.max(scaled.length(), ${s.box}.MIN_VALUE));
    }

    /** Tells whether any part of any component is NaN. */
    public boolean hasNaN() {
        return re().hasNaN() || im().hasNaN();
    }

    /** Tells whether no real or imaginary part is infinite or NaN. */
    public boolean isFinite() {
        return re().isFinite() && im().isFinite();
    }

    /** Tells whether no real or imaginary part differs from that of {@code other} by more than {@code tolerance}. */
    public boolean isClose(${Self} other, double tolerance) {
        return re().isClose(other.re(), tolerance) && im().isClose(other.im(), tolerance);
    }

<#list REALS as to>
    /** Returns the nearest value with {@code ${to.type}} parts. */
    public ComplexVec${n}${to.suffix} to${to.box}() {
        return new ComplexVec${n}${to.suffix}(${each(cs, "#.to${to.box}()")});
    }

</#list>
    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static ${Self} parse(CharSequence text) {
        Parser in = new Parser(text, "${Self}", ${n});
        return new ${Self}(${each(cs, "in.next(${Complex}::parse)")});
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("${Self}", ${each(cs, "#")});
    }
}
</@source>
</#list>
</#list>
