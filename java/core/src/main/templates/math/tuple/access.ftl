    /**
     * Returns one component; x is at index 0.
     *
     * @throws IndexOutOfBoundsException unless the index is from 0 to ${n - 1}
     */
    public ${T} get(int index) {
        return switch (Objects.checkIndex(index, ${n})) {
<#list cs as c>
            ${c?has_next?then("case ${c?index}", "default")} -> ${c};
</#list>
        };
    }

    /**
     * Returns this value with one component replaced.
     *
     * @throws IndexOutOfBoundsException unless the index is from 0 to ${n - 1}
     */
    public ${Self} with(int index, ${T} value) {
        Objects.checkIndex(index, ${n});
        return new ${Self}(<#list cs as c>index == ${c?index} ? value : ${c}<#sep>, </#list>);
    }

<#list cs as c>
    /** Returns this value with ${c} replaced. */
    public ${Self} with${c?upper_case}(${T} value) {
        return new ${Self}(${cs?map(k -> (k == c)?then("value", k))?join(", ")});
    }

</#list>
