<#list {"min": "smaller", "max": "larger"} as name, word>
    /** Returns the ${word} of each pair of components, as {@link Math#${name}(${T}, ${T})} picks it. */
    <#if s.real && Self == Vec>@Override</#if>
    public ${Self} ${name}(${Self} other) {
        return new ${Self}(${each(cs, "Math.${name}(#, other.#)")});
    }

</#list>
    /** Keeps each component between those of {@code low} and {@code high}. Where they cross, {@code high} wins. */
    public ${Self} clamp(${Self} low, ${Self} high) {
        return max(low).min(high);
    }

