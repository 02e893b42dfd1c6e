<#-- Getters and setters for an element whose record has one component for each field. -->
<#assign cs = e.components, Part = e.part!T, boolean = Part == "boolean">
<#function place step><#return step?is_number?then(plus("offset", step), "offset + ${step}")></#function>
<#function load step><#return "${Kind}Ref.read(cells, ${place(step)})" + boolean?then(" != 0", "")></#function>
<#function store step><#return "${Kind}Ref.write(cells, ${place(step)}, value" + boolean?then(" ? 1 : 0)", ")")></#function>
<#if e.columns??>
<#assign cell = "((long) Objects.checkIndex(column, ${e.columns}) * ${e.rows} + Objects.checkIndex(row, ${e.rows})) * ${width}">
    /** Returns one entry. */
    public ${T} get(int row, int column) {
        return ${load(cell)};
    }

    /** Writes one entry, and returns this handle. */
    public ${Ref} set(int row, int column, ${T} value) {
        ${store(cell)};
        return this;
    }

<#list [["Row", e.columns], ["Column", e.rows]] as line>
    /** Writes one ${line[0]?lower_case}, and returns this handle. */
    public ${Ref} set${line[0]}(int index, Vec${line[1]}${f} value) {
        return set(get().with${line[0]}(index, value));
    }

</#list>
<#else>
<#list cs as c>
    /** Returns the component {@code ${c}}. */
    public ${Part} ${c}() {
        return ${load(c?index * width)};
    }

    /** Writes the component {@code ${c}}, and returns this handle. */
    public ${Ref} set${c?cap_first}(${Part} value) {
        ${store(c?index * width)};
        return this;
    }

</#list>
    /** Returns the component at an index. */
    public ${Part} get(int index) {
        return ${load("(long) Objects.checkIndex(index, ${count}) * ${width}")};
    }

    /** Writes the component at an index, and returns this handle. */
    public ${Ref} setComponent(int index, ${Part} value) {
        ${store("(long) Objects.checkIndex(index, ${count}) * ${width}")};
        return this;
    }

    /** Writes all components, and returns this handle. */
    public ${Ref} set(${each(cs, "${Part} #")}) {
        return set(new ${Value}(${cs?join(", ")}));
    }

</#if>
