<#-- Generic, so that the 336 swizzles exist once and not for each of 15 vectors. The JIT folds the indices away. -->
<#include "/lib/common.ftl">

<#-- Every list of `length` indices below n. -->
<#function selections n length>
    <#if length == 0><#return [[]]></#if>
    <#local all = []>
    <#list selections(n, length - 1) as start><#list 0..<n as i><#local all += [start + [i]]></#list></#list>
    <#return all>
</#function>

<#function distinct indices>
    <#return indices?filter(i -> indices?seq_index_of(i) != indices?seq_last_index_of(i))?size == 0>
</#function>

<#list 2..4 as n>
<@source name="dev.vecbridge.math.Swizzles${n}">
/**
 * The swizzles of vectors that have at least ${n} components. GLSL's {@code v.yx} is {@code v.yx()}, and its
 * {@code v.yx = u} is {@code v.withYx(u)}.
 *
 * @param <S> the vector's own type
<#list 2..4 as k>
 * @param <V${k}> the vector of ${k} such components
</#list>
 */
public sealed interface Swizzles${n}<S, V2, V3, V4> <#if n != 2>extends Swizzles${n - 1}<S, V2, V3, V4></#if>
        permits ${each(SCALARS?map(s -> s.suffix), "Vec${n}#")}<#if n != 4>, Swizzles${n + 1}</#if> {
<#if n == 2>
<#list 2..4 as k>
    /**
     * Returns the vector of the components at these indices, which may repeat.
     *
     * @throws IndexOutOfBoundsException if there is no such component
     */
    V${k} permute(${each(axes(k), "int #Index")});

</#list>
</#if>
    /**
     * Returns this vector with the components at these indices replaced by those of {@code values}, in order.
     *
     * @throws IndexOutOfBoundsException if there is no such component
     */
    S with(${each(axes(n), "int #Index")}, V${n} values);

<#list 2..4 as k>
<#list selections(n, k)?filter(indices -> n == 2 || indices?seq_contains(n - 1)) as indices>
<#assign names = indices?map(i -> axes(n)[i])>
    /** Returns (${names?join(", ")}). */
    default V${k} ${names?join("")}() {
        return permute(${indices?join(", ")});
    }

<#if distinct(indices)>
    /** Returns this vector with (${names?join(", ")}) replaced. */
    default S with${names?join("")?cap_first}(V${k} values) {
        return with(${indices?join(", ")}, values);
    }

</#if>
</#list>
</#list>
}
</@source>
</#list>
