<#list {"vec": FLOAT, "dvec": DOUBLE, "ivec": INT, "i64vec": LONG, "bvec": BOOLEAN} as prefix, s>
<#list 2..4 as n>
    /** Returns the vector with {@code value} in every component. */
    public static ${gen(n, s)} ${prefix}${n}(${s.type} value) {
        return ${gen(n, s)}.splat(value);
    }

<#list groupings(n) as parts>
    /** Returns the vector of the arguments' components, in order. */
    public static ${gen(n, s)} ${prefix}${n}(${groupParameters(parts, s)}) {
        return new ${gen(n, s)}(${parts?join(", ")});
    }

</#list>
</#list>
</#list>
