<#--
  In-place operations: each reads a value, calls a method of it, and writes the result. A signature is the value's
  method with its parameters, after "name=" if the handle calls it something else. S stands for the value's own type.
-->
<#function signatures>
    <#local family = (e.family!"")?replace(r"\d.*", "", "r"), n = count, V = "Vec${n}${f}">
    <#local arithmetic = ["add(S other)", "sub(S other)", "mul(${T} factor)", "div(${T} divisor)", "negate()"]>
    <#local order = ["min(S other)", "max(S other)", "clamp(S min, S max)"], lerp = ["lerp(S target, ${T} t)"]>
    <#if family == "Vec" && !e.part??>
        <#return arithmetic + order + ["mul(S other)", "div(S other)", "abs()"] + s.real?then(lerp + ["normalize()"], [])
            + (s.real && n == 3)?then(["cross(S other)"], [])>
    <#elseif family == "Point">
        <#return ["add(${V} offset)", "sub(${V} offset)"] + order + s.real?then(lerp, [])>
    <#elseif family == "Mat">
        <#local square = e.columns == e.rows>
        <#return arithmetic?filter(a -> s.real || !a?starts_with("div")) + ["mul(${matrixName(e.columns, e.columns, s)} right)"]
            + square?then(["transpose()"], []) + (square && s.real)?then(["invert=inverse()"], [])>
    </#if>
    <#return {
        "Normal": ["add(S other)", "mul(${T} factor)", "negate()", "normalize()"] + lerp,
        "Quat": arithmetic + ["mul(S right)", "conjugate()", "invert=inverse()", "normalize()", "slerp(S target, ${T} t)"],
        "DualQuat": ["mul(S right)", "conjugate()", "invert=inverse()", "normalize()"],
        "Complex": arithmetic + ["mul(S other)", "div(S other)", "conjugate()"],
        "Rgba": ["add(S other)", "sub(S other)", "mul(${T} brightness)", "mul(S tint)", "clamp()", "premultiply()"] + lerp,
        "Bounds": ["union(S other)"]
    }[family]![]>
</#function>

<#list signatures() as signature>
<#assign head = signature?keep_before("("), name = head?keep_before("="), method = head?split("=")?last>
<#assign parameters = signature?keep_after("(")?remove_ending(")")?replace("S ", Value + " ")?split(", ")?filter(p -> p != "")>
<#assign types = parameters?map(p -> p?keep_before(" ")), names = parameters?map(p -> p?keep_after(" "))>
    /**
     * Replaces the value by the result of {@link ${Value}#${method}(${types?join(", ")})}, and returns this handle.
<#if name == "invert" && e.columns??>
     *
     * @throws dev.vecbridge.math.SingularMatrixException if the matrix is singular, and then it stays as it is
</#if>
     */
    public ${Ref} ${name}(${parameters?join(", ")}) {
        return <#if name == "invert" && e.columns??>inverse(this)<#else>set(get().${method}(${names?join(", ")}))</#if>;
    }

<#if types?size == 1 && types[0] != T>
    /** As {@link #${name}(${types[0]})}, with what another handle holds. */
    public ${Ref} ${name}(${types[0]}Ref ${names[0]}) {
<#if e.family == "Mat4" && s.real && name == "mul">
        return mul(right, this);
<#else>
        return ${name}(${names[0]}.get());
</#if>
    }

</#if>
</#list>
<#if e.family?? && (e.family == "Quat" || (e.columns?? && e.columns == e.rows))>
    /** Replaces the value by the product {@code left · this}, and returns this handle. */
    public ${Ref} premul(${Value} left) {
        return set(left.mul(get()));
    }

    /** Writes the product {@code this · right}, and returns {@code dest}, which may overlap either in any way. */
    public ${Ref} mul(${Ref} right, ${Ref} dest) {
<#if e.family == "Mat4" && s.real>
        // Both forms of the kernel check the arenas themselves, before they write.
        if (dest.isReadOnly() || Overlap.mayBePartial(right.segment(), dest.segment())) {
            return dest.set(get().mul(right.get()));
        }
        ${Kind}MatrixKernels.FAMILY.active().mat4MulSingle(segment(), right.segment(), dest.segment());
        return dest;
<#else>
        return dest.set(get().mul(right.get()));
</#if>
    }

</#if>
<#if e.columns?? && e.columns == e.rows && s.real>
    /**
     * Writes the inverse, as {@link ${Value}#inverse()} gives it up to rounding, and returns {@code dest}, which may overlap this in any way.
     *
     * @throws dev.vecbridge.math.SingularMatrixException if there is none
     */
    public ${Ref} inverse(${Ref} dest) {
<#if e.columns == 4>
        // The kernel reads all before it writes, and both of its forms check the arenas themselves.
        if (!dest.isReadOnly() && ${Kind}InverseKernels.FAMILY.active().invertSingle(segment(), dest.segment())) {
            return dest;
        }
</#if>
        return dest.set(get().inverse());
    }

</#if>
<#if s.real && (e.family!"")?matches("(Vec|Point|Normal|Bounds)[23]")>
<#assign Matrix = "Mat${e.family[e.family?length - 1]?number + 1}${f}">
    /** Replaces the value by its image under a matrix, and returns this handle. */
    public ${Ref} transform(${Matrix} matrix) {
        return set(${e.family?starts_with("Bounds")?then("get().transform(matrix)", "matrix.transform(get())")});
    }

</#if>
<#if e.from?? == false && !e.part??>
<#list [["add", "+"], ["sub", "-"], ["mul", "*"], ["div", "/"]] as op>
    /** Replaces the value by {@code value ${op[1]} other}, and returns this handle. */
    public ${Ref} ${op[0]}(${T} other) {
        return set(get() ${op[1]} other);
    }

</#list>
</#if>
<#list e.parts![] as part>
    /** Writes the ${part[1]}, and returns this handle. */
    public ${Ref} set${part[1]?cap_first}(${part[0]} ${part[1]}) {
        return set(new ${Value}(${e.parts?map(p -> (p[1] == part[1])?then(p[1], "get().${p[1]}()"))?join(", ")}));
    }

</#list>
