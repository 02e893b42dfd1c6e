<#assign generic = s.real?then("@Override", "")>
<#list [["add", "+", "sum"], ["sub", "-", "difference"], ["mul", "*", "product"], ["div", "/", "quotient"]] as op>
    /** Returns the component-wise ${op[2]}. */
    ${generic}
    public ${Self} ${op[0]}(${Self} other) {
        return new ${Self}(${each(cs, "# ${op[1]} other.#")});
    }

    /** Returns the ${op[2]} of each component and {@code scalar}. */
    public ${Self} ${op[0]}(${T} scalar) {
        return new ${Self}(${each(cs, "# ${op[1]} scalar")});
    }

</#list>
    /** Returns the opposite vector. */
    ${generic}
    public ${Self} negate() {
        return new ${Self}(${each(cs, "-#")});
    }

    /** Returns the magnitude of each component. */
    ${generic}
    public ${Self} abs() {
        return new ${Self}(${each(cs, "Math.abs(#)")});
    }

<#assign Wide = s.real?then("Double", T?cap_first)>
    /** Applies {@code function} to each component. */
    ${generic}
    public ${Self} map(${Wide}UnaryOperator function) {
        return new ${Self}(${each(cs, (T == "float")?then("(float) ", "") + "function.applyAs${Wide}(#)")});
    }

