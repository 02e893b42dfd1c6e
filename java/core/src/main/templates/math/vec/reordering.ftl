<#list 2..4 as k>
    @Override
    public Vec${k}${f} permute(${each(axes(k), "int #Index")}) {
        return new Vec${k}${f}(${each(axes(k), "get(#Index)")});
    }

</#list>
<#list 2..n as k>
    @Override
    public ${Self} with(${each(axes(k), "int #Index")}, Vec${k}${f} values) {
        return ${each(axes(k), "with(#Index, values.#())", ".")};
    }

</#list>
<#assign nothing = numeric?then("0", "false")>
    /** Moves every component so many places towards ${cs?last}, or towards x if negative, and fills up with ${nothing}. */
    public ${Self} shiftComponents(int places) {
        return new ${Self}(${each(0..<n, "shifted(#L - places)")});
    }

    /** As {@link #shiftComponents}, but what leaves at one end comes back at the other. */
    public ${Self} rotateComponents(int places) {
        return permute(${each(0..<n, "Math.floorMod(#L - places, ${n})")});
    }

    private ${T} shifted(long index) {
        return index >= 0 && index < ${n} <#if numeric>? get((int) index) : 0<#else>&& get((int) index)</#if>;
    }

