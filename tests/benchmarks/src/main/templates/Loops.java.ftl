<#-- A method whose body is one loop over the array `over`. -->
<#macro loop name parameters over="dest" before="" result="dest">
    static Object ${name}(${parameters}) {
        ${before}
        for (int i = 0; i < ${over}.length; i++) {
            <#nested>
        }
        return ${result};
    }

</#macro>
<#-- The pattern for each of n components, with its name in place of every "#". -->
<#function each n pattern separator=", ">
    <#return ["x", "y", "z", "w"][0..<n]?map(c -> pattern?replace("#", c))?join(separator)>
</#function>
<@source name="dev.vecbridge.benchmarks.sweep.Loops">
import org.joml.FrustumIntersection;
<#list ["f", "d"] as f><#list ["Matrix2", "Matrix3", "Matrix3x2", "Matrix4", "Matrix4x3", "Quaternion"] as type>
import org.joml.${type}${f};
</#list></#list>
<#list 2..4 as n><#list ["f", "d", "i"] as f>
import org.joml.Vector${n}${f};
</#list></#list>

/** The peers of the batch operations. Each has a loop of its own, so that the JIT inlines all that it calls. */
final class Loops {
    private Loops() {}

<#list [["f", "float", "d", "double"], ["d", "double", "f", "float"]] as precision>
<#assign f = precision[0], T = precision[1], g = precision[2], U = precision[3]>
<#assign narrow = (f == "f")?then("(float) ", ""), convert = "to" + U?cap_first>
<#include "loops/numbers.ftl">
<#include "loops/vectors.ftl">
<#include "loops/transforms.ftl">
<#include "loops/matrices.ftl">
<#include "loops/volumes.ftl">
</#list>
<#include "loops/moves.ftl">
}
</@source>
