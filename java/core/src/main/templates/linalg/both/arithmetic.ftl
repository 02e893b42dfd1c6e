<#-- One operation in its three forms: into a new result, into a destination, and in place. -->
<#macro forms name what parameters arguments label op alpha operand inPlace=true>
    /** Returns ${what}. */
    public ${Self} ${name}(${parameters}) {
        return ${name}(${arguments}, newOfSameShape());
    }

    /** Writes ${what} to {@code dest}. */
    public ${Self} ${name}(${parameters}, ${Self} dest) {
        ${B}Access.combine("${label}", Combination.${op}, ${alpha}, block, ${operand}, dest.block);
        return dest;
    }

<#if inPlace>
    /** Replaces this with ${what}, and returns this. */
    public ${Self} ${name}InPlace(${parameters}) {
        return ${name}(${arguments}, this);
    }

</#if>
</#macro>
<#list [
    ["add", "add", "sum", "AXPY", "1"],
    ["sub", "sub", "difference", "AXPY", "-1"],
    [times, "mul", "product", "MUL", "1"],
    [over, "div", "quotient", "DIV", "1"]] as op>
<@forms op[0] "the ${op[2]} of each pair of entries" "${Self} other" "other" "an entry-wise ${op[2]}" op[3] op[4] "other.block"/>
<@forms op[1] "the ${op[2]} of each entry and a number" "${T} scalar" "scalar" "a ${op[2]}" op[3] op[4] "block.constant(scalar)"/>
</#list>
<@forms "addScaled" "{@code this + factor · other}" "${Self} other, ${T} factor" "other, factor" "a sum" "AXPY" "factor" "other.block"/>
<@forms "min" "the lesser of each pair of entries" "${Self} other" "other" "a minimum" "MIN" "1" "other.block" false/>
<@forms "max" "the greater of each pair of entries" "${Self} other" "other" "a maximum" "MAX" "1" "other.block" false/>
    /** Returns the opposite ${noun}. */
    public ${Self} negate() {
        return mul(-1);
    }

    /** Writes the opposite ${noun} to {@code dest}. */
    public ${Self} negate(${Self} dest) {
        return mul(-1, dest);
    }

