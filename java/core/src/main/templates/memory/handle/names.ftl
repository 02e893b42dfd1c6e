<#-- The names that the parts of a handle use, for the element `element`. -->
<#assign e = element, s = e.scalar, T = s.type, f = s.suffix, Kind = T?cap_first, Value = e.value>
<#assign Ref = "${e.name}Ref", Array = "${e.name}Array", Buffer = "${Kind}Buffer", count = e.fields?size>
<#assign Boxed = e.from???then(Value, s.box)>
<#assign Link = e.from???then("{@link ${Value}}", "{@code ${Value}}")>
<#if e.from??>
import dev.vecbridge.${e.from}.${Value};
</#if>
<#if s.real>
<#list ["geometry.Bounds3", "geometry.Frustum3", "geometry.Plane3", "math.Mat3", "math.Mat4", "math.Normal3", "math.Point3", "math.Vec3"] as type>
import dev.vecbridge.${type}${f};
</#list>
<#list ["cull", "matrix", "vector"] as family>
import dev.vecbridge.kernel.${family}.${Kind}${family?cap_first}Kernels;
</#list>
</#if>
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.${Buffer};
import java.util.Iterator;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import static java.lang.foreign.ValueLayout.JAVA_${T?upper_case}_UNALIGNED;

