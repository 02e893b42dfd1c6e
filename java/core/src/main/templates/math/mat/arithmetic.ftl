<#list [["add", "+", "sum"], ["sub", "-", "difference"], ["mulEntries", "*", "product of each pair of entries"]] as op>
    /** Returns the ${op[2]}. */
    public ${Self} ${op[0]}(${Self} b) {
        return new ${Self}(${each(cs, "# ${op[1]} b.#")});
    }

</#list>
<#list [["mul", "*", "Multiplies"]] + s.real?then([["div", "/", "Divides"]], []) as op>
    /** ${op[2]} every entry by {@code k}. */
    public ${Self} ${op[0]}(${T} k) {
        return new ${Self}(${each(cs, "# ${op[1]} k")});
    }

</#list>
    /** Returns the matrix with every sign changed. */
    public ${Self} negate() {
        return mul(-1);
    }

