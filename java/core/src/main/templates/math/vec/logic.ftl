    /** Tells whether at least one component is true. */
    public boolean any() {
        return ${each(cs, "#", " || ")};
    }

    /** Tells whether every component is true. */
    public boolean all() {
        return ${each(cs, "#", " && ")};
    }

    /** Tells whether no component is true. */
    public boolean none() {
        return !any();
    }

    /** Returns the opposite of each component. */
    public ${Self} not() {
        return new ${Self}(${each(cs, "!#")});
    }

<#list {"and": "&&", "or": "||", "xor": "^"} as name, operator>
    /** Returns {@code ${operator}} of each pair of components. */
    public ${Self} ${name}(${Self} other) {
        return new ${Self}(${each(cs, "# ${operator} other.#")});
    }

</#list>
<#list SCALARS?map(other -> "Vec${n}${other.suffix}") as Other>
    /** Takes each component from {@code ifTrue} where this vector is true, and from {@code ifFalse} elsewhere. */
    public ${Other} select(${Other} ifTrue, ${Other} ifFalse) {
        return new ${Other}(${each(cs, "# ? ifTrue.#() : ifFalse.#()")});
    }

</#list>
