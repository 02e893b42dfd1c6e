<#-- The terms combined from the left, by an operator or by a method of two arguments. -->
<#function fold terms method>
    <#return (terms?size == 1)?then(terms[0], "${method}(${fold(terms[0..<terms?size - 1], method)}, ${terms?last})")>
</#function>
<#assign Total = s.real?then(T, "long"), wide = (T == "int")?then("(long) ", "")>
    /** Returns the dot product. */
    public ${Total} dot(${Self} other) {
<#if s.real>
        return ${each(cs, "# * other.#", " + ")};
<#else>
        return ${fold(cs?map(c -> (T == "int")?then("(long) ${c} * other.${c}", "Math.multiplyExact(${c}, other.${c})")), "Math.addExact")};
</#if>
    }

    /** Returns the magnitude of the dot product. */
    public ${Total} absDot(${Self} other) {
        return Math.${s.real?then("abs", "absExact")}(dot(other));
    }

    /** Returns the sum of the components. */
    public ${Total} sum() {
        return ${(T == "long")?then(fold(cs, "Math.addExact"), wide + each(cs, "#", " + "))};
    }

    /** Returns the product of the components. */
    public ${Total} product() {
        return ${s.real?then(each(cs, "#", " * "), fold([wide + "x"] + cs[1..], "Math.multiplyExact"))};
    }

<#list {"min": ["smallest", "<"], "max": ["largest", ">"]} as name, how>
    /** Returns the ${how[0]} component<#if s.real>, or NaN if there is one</#if>. */
    public ${T} ${name}Component() {
        return ${fold(cs, "Math." + name)};
    }

    /** Returns the index of the first component that equals {@link #${name}Component()}<#if s.real>, or is NaN</#if>. */
    public int ${name}Axis() {
        ${T} ${how[0]} = ${name}Component();
        return <#list cs as c><#if c?has_next>${c} == ${how[0]}<#if s.real> || ${s.box}.isNaN(${c})</#if> ? ${c?index} : <#else>${c?index}</#if></#list>;
    }

</#list>
