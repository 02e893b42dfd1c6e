<#include "/lib/common.ftl">
<#list REALS as s>
<#list 3..4 as size>
<#assign n = size, T = s.type, f = s.suffix, cs = cells(n, n), Self = "Mat${n}${f}", Vec = "Vec${n}${f}", family = "Mat${n}">
<#-- A new matrix whose entry in column c and row r is entry(c, r). -->
<#function matrix entry>
    <#return "new ${Self}(" + cs?map(cell -> entry(cell[1]?number, cell[3]?number))?join(", ") + ")">
</#function>
<#function identityEntry c r><#return (c == r)?then("1", "0")></#function>
<@source name="dev.vecbridge.math.${Self}">
import java.util.Objects;

/**
 * An immutable ${n}×${n} matrix that acts on column vectors. The components, and so the constructor's arguments, are in
 * column-major order.
 *
<#list cs as c>
 * @param ${c} column ${c[1]}, row ${c[3]}
</#list>
 */
public record ${Self}(${each(cs, "${T} #")}) {
    /** The matrix that changes nothing. */
    public static final ${Self} IDENTITY = ${matrix(identityEntry)};

<#include "mat/placement.ftl">
<#if n == 4>
<#include "mat/camera.ftl">
</#if>
<#include "mat/access.ftl">
<#include "mat/products.ftl">
<#include "mat/inverse.ftl">
<#include "mat/transform.ftl">
<#include "tuple/precision.ftl">
}
</@source>
</#list>
</#list>
