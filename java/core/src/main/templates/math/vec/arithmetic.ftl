<#list [["add", "+", "sum"], ["sub", "-", "difference"], ["mul", "*", "product"], ["div", "/", "quotient"]] as op>
    /** Returns the component-wise ${op[2]}. */
    public ${Self} ${op[0]}(${Self} other) {
        return new ${Self}(${each(cs, "# ${op[1]} other.#")});
    }

    /** Returns the ${op[2]} of each component and {@code scalar}. */
    public ${Self} ${op[0]}(${T} scalar) {
        return new ${Self}(${each(cs, "# ${op[1]} scalar")});
    }

</#list>
    /** Returns the opposite vector. */
    public ${Self} negate() {
        return new ${Self}(${each(cs, "-#")});
    }

    /** Returns the dot product. */
    public ${T} dot(${Self} other) {
        return ${each(cs, "# * other.#", " + ")};
    }

