<#-- Every ordered choice of k different components. -->
<#function arrangements k>
    <#if k == 0><#return [[]]></#if>
    <#local all = []>
    <#list arrangements(k - 1) as start>
        <#list e.components?filter(c -> !start?seq_contains(c)) as c><#local all += [start + [c]]></#list>
    </#list>
    <#return all>
</#function>
<#list 2..count as k>
<#list arrangements(k) as names>
    /** Writes (${names?join(", ")}), as GLSL's {@code v.${names?join("")} = values} does, and returns this handle. */
    public ${Ref} set${names?join("")?cap_first}(Vec${k}${e.name[4..]} values) {
        return <#list names as c>set${c?cap_first}(values.${axes(4)[c?index]}())<#sep>.</#list>;
    }

</#list>
</#list>
