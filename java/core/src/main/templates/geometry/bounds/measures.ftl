<#assign Size = s.real?then(Vec, "Vec${n}L"), Measure = s.real?then(T, "long")>
<#-- A sum of products of the sides, with no overflow on the way. -->
<#macro measure name doc terms factor=1>
    /**
     * ${doc}
<#if !s.real>
     *
     * @throws ArithmeticException if that overflows a {@code long}
</#if>
     */
    public ${Measure} ${name}() {
<#if s.real>
<#local sum = terms?map(term -> "Measures.${(term?size == 2)?then('rectangle', 'box')}(" + each(term, "min.#(), max.#()") + ")")?join(" + ")>
<#local total = (factor == 1)?then(sum, "${factor} * (${sum})")>
        return isEmpty() ? 0 : ${(T == "float")?then((factor == 1)?then("(float) ${total}", "(float) (${total})"), total)};
<#else>
        ${Size} sides = diagonal();
<#local products = terms?map(term -> exact("multiply", term?map(c -> "sides.${c}()")))>
        return ${(factor == 1)?then(exact("add", products), exact("multiply", ["${factor}L", exact("add", products)]))};
</#if>
    }

</#macro>
<#function exact operation operands>
    <#return (operands?size == 1)?then(operands[0], "Math.${operation}Exact(${operands[0]}, ${exact(operation, operands[1..])})")>
</#function>
    /** Returns the vector from {@code min} to {@code max}: zero if this is empty. */
    public ${Size} diagonal() {
        return isEmpty() ? ${Size}.ZERO : ${s.real?then("max.sub(min)", "new ${Size}(${each(cs, '(long) max.#() - min.#()')})")};
    }

<#if n == 2>
<@measure "area" s.real?then("Returns the area.", "Returns the area, which is the number of points."), [cs]/>
<#else>
<@measure "area" "Returns the area of all six faces.", [["x", "y"], ["y", "z"], ["z", "x"]], 2/>
<@measure "volume" s.real?then("Returns the volume.", "Returns the volume, which is the number of points."), [cs]/>
</#if>
    /** Returns the axis along which this is longest: 0 for x, and the first one in a tie. */
    public int longestAxis() {
<#if T == "double">
        // Sides that overflow would tie.
        double scale = diagonal().isFinite() ? 1 : 0.5;
        return isEmpty() ? 0 : max.toVector().mul(scale).sub(min.toVector().mul(scale)).maxAxis();
<#else>
        return ${(T == "float")?then("toDouble().", "")}diagonal().maxAxis();
</#if>
    }

    /**
     * Returns one corner. Bit 0 of the index chooses {@code max} for x, bit 1 for y<#if n == 3>, and bit 2 for z</#if>.
     *
     * @throws IndexOutOfBoundsException unless the index is from 0 to ${(n == 2)?then(3, 7)}
     * @throws IllegalStateException if this is empty
     */
    public ${Point} corner(int index) {
        Objects.checkIndex(index, ${(n == 2)?then(4, 8)});
        requirePoints();
        return new ${Point}(<#list cs as c>(index & ${[1, 2, 4][c?index]}) == 0 ? min.${c}() : max.${c}()<#sep>, </#list>);
    }

    /** Returns each {@link #corner} in order, or none if this is empty. */
    public List<${Point}> corners() {
        return isEmpty() ? List.of() : List.of(${each(0..<(n == 2)?then(4, 8), "corner(#)")});
    }

