<#list {"min": "smaller", "max": "larger"} as name, word>
    /** Returns the ${word} of each pair of components, as {@link Math#${name}(${T}, ${T})} picks it. */
    public ${Self} ${name}(${Self} other) {
        return new ${Self}(${each(cs, "Math.${name}(#, other.#)")});
    }

</#list>
