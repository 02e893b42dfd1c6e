<#include "indexing.ftl">
<#-- The minor that goes with column c and row r of a 3x3 matrix, with its sign. -->
<#function cofactor c r>
    <#local c1 = (c + 1) % 3, c2 = (c + 2) % 3, r1 = (r + 1) % 3, r2 = (r + 2) % 3>
    <#return "c${c1}r${r1} * c${c2}r${r2} - c${c2}r${r1} * c${c1}r${r2}">
</#function>
<#-- A loop over matrices of so many rows. Its body has the determinant of the upper left block, and k, the reciprocal. -->
<#macro eachMatrix side rows affine=false>
        for (int i = first; i < count; i++) {
<#list 0..<side as c>
<#list 0..<side as r>
            ${T} c${c}r${r} = ${at("m", rows * rows, c * rows + r)};
</#list>
            ${T} size${c} = ${each(0..<side, "abs(c${c}r#)", " + ")};
</#list>
<#if side == 2>
            ${T} determinant = c0r0 * c1r1 - c1r0 * c0r1;
<#else>
<#list 0..2 as c><#list 0..2 as r>
            ${T} minor${c}${r} = ${cofactor(c, r)};
</#list></#list>
            ${T} determinant = ${each(0..2, "c#r2 * minor#2", " + ")};
</#if>
<#if affine>
<#list 0..2 as r>
            ${T} t${r} = ${at("m", 16, 12 + r)};
</#list>
</#if>
            if (!isTrusted(determinant, ${each(0..<side, "size#", " * ")}, ${each(0..<side, "size#", " + ")}<#if affine> + ${each(0..2, "abs(t#)", " + ")}</#if>)<#if affine> || !isAffine(m, 16 * i)</#if>) {
                return i;
            }
            ${T} k = 1 / determinant;
<#nested>
        }
        return count;
</#macro>
<#-- The entries of a 3x3 result. The last is a quotient, so that an affine matrix gets an exactly affine inverse. -->
<#function entries transposed>
    <#local all = []>
    <#list 0..2 as c><#list 0..2 as r><#local all += [transposed?then("minor${c}${r} * k", "minor${r}${c} * k")]></#list></#list>
    <#return all[0..7] + ["minor22 / determinant"]>
</#function>
<#list REALS as s>
<#assign T = s.type, float = T == "float">
<@source name="dev.vecbridge.kernel.inverse.${s.box}QuickInverses">
import static java.lang.Math.abs;

/**
 * Inverts the staged matrices from {@code first} on in their own precision, as the C kernels do. Each loop returns the
 * position of the first that it doesn't trust, or {@code count}. The results are packed from the start of the array.
 */
final class ${s.box}QuickInverses {
    private static final ${T} LEAST_SHARE = ${float?then("0x1p-8f", "0x1p-26")};
    private static final ${T} LEAST_DETERMINANT = ${float?then("0x1p-60f", "0x1p-400")};
    private static final ${T} GREATEST_SIZE = ${float?then("0x1p30f", "0x1p200")};

    private ${s.box}QuickInverses() {}

    static int inverses2(${T}[] m, int first, int count) {
        <@eachMatrix 2 2><@write ["c1r1 * k", "-c0r1 * k", "-c1r0 * k", "c0r0 * k"] "m"/></@eachMatrix>
    }

<#list 3..4 as rows><#list [false, true] as transposed>
    static int ${transposed?then("normals", "inverses")}3In${rows}(${T}[] m, int first, int count) {
        <@eachMatrix 3 rows><@write entries(transposed) "m"/></@eachMatrix>
    }

</#list></#list>
    /** It trusts only affine matrices, as most are. */
    static int inverses4(${T}[] m, int first, int count) {
<#assign e = entries(false), move = (0..2)?map(r -> "(0 - " + each(0..2, "minor${r}# * t#", " - ") + ") * k")>
        <@eachMatrix 3 4 true><@write e[0..2] + [0] + e[3..5] + [0] + e[6..8] + [0] + move + [1] "m"/></@eachMatrix>
    }

    private static boolean isAffine(${T}[] m, int at) {
        return abs(m[at + 3]) + abs(m[at + 7]) + abs(m[at + 11]) + abs(m[at + 15] - 1) <= 0;
    }

    /** The product of the columns' sizes bounds the determinant's terms, and with them its rounding error. */
    private static boolean isTrusted(${T} determinant, ${T} product, ${T} size) {
        return abs(determinant) > LEAST_SHARE * product + LEAST_DETERMINANT && size < GREATEST_SIZE;
    }
}
</@source>
</#list>
