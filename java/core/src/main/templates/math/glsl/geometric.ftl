<#-- Section 8.5: the vectors' own methods. A scalar counts as a vector along x. -->
<#list REALS as s>
<#list [
    ["length", "length", ["x"], false], ["distance", "distance", ["p0", "p1"], false], ["dot", "dot", ["x", "y"], false],
    ["normalize", "normalize", ["x"], true], ["faceforward", "faceForward", ["normal", "incident", "reference"], true],
    ["reflect", "reflect", ["incident", "normal"], true], ["refract", "refract", ["incident", "normal"], true]
] as function>
<#assign name = function[0], vectors = function[2], eta = (name == "refract")?then(["eta"], [])>
<#list 1..4 as n>
<#assign Type = gen(n, s), declared = vectors?map(v -> "${Type} ${v}") + eta?map(e -> "${s.type} ${e}")>
<#if n == 1>
    /** Returns {@link Vec2${s.suffix}#${function[1]}} in one dimension. */
    public static ${Type} ${name}(${declared?join(", ")}) {
        return ${name}(${(vectors?map(v -> "new Vec2${s.suffix}(${v}, 0)") + eta)?join(", ")})<#if function[3]>.x()</#if>;
    }
<#else>
    /** Returns {@link ${Type}#${function[1]}} of the first argument. */
    public static ${function[3]?then(Type, s.type)} ${name}(${declared?join(", ")}) {
        return ${vectors[0]}.${function[1]}(${(vectors[1..] + eta)?join(", ")});
    }
</#if>

</#list>
</#list>
    /** Returns the right-handed cross product. */
    public static ${gen(3, s)} cross(${gen(3, s)} x, ${gen(3, s)} y) {
        return x.cross(y);
    }

</#list>
