<#-- The names that the parts of a handle use, for the element `element`. The generator removes unused imports. -->
<#assign e = element, s = e.scalar, T = s.type, f = s.suffix, Kind = T?cap_first, Value = e.value>
<#assign Ref = "${e.name}Ref", Array = "${e.name}Array", Buffer = "${Kind}Buffer", Cells = "${Kind}Cells", count = e.fields?size>
<#assign Boxed = e.from???then(Value, e.part???then("Boolean", s.box))>
<#assign Link = e.from???then("{@link ${Value}}", "{@code ${Value}}")>
<#-- Inlined late, the many objects of these can keep the JIT on one method of a ray tracer for five seconds. -->
<#function handle name><#return (e.family!"")?matches("Ray.|Hit3|Frustum3")?then(name, "Calls.late(${name})")></#function>
<#--
The body of a method that reads or writes an element. A call through a method handle doesn't count towards the 15 levels
that the JIT inlines, but one more method would, and the JDK's own take eight.
-->
<#macro readAt offset owner="">
        try {
            return (${Value}) ${handle(owner + "FETCH")}.invokeExact(cells, ${offset});
        } catch (Throwable e) {
            throw Calls.unchecked(e);
        }
</#macro>
<#macro writeAt offset result="this" owner="">
        try {
            ${handle(owner + "STORE")}.invokeExact(cells, ${offset}, value);
<#if result != "">
            return ${result};
</#if>
        } catch (Throwable e) {
            throw Calls.unchecked(e);
        }
</#macro>
<#list ELEMENTS?filter(other -> other.from?? && (other.scalar.type == T || other.name == "Angle")) as other>
import dev.vecbridge.${other.from}.${other.value};
</#list>
<#if s.real>
<#list ["box", "color", "cull", "inverse", "layout", "matrix", "quaternion", "skin", "transform", "vector"] as family>
import dev.vecbridge.kernel.${family}.${Kind}${family?cap_first}Kernels;
</#list>
import dev.vecbridge.kernel.element.Operation;
import dev.vecbridge.kernel.inverse.${Kind}Inversion;
</#if>
import dev.vecbridge.kernel.dispatch.Overlap;
import dev.vecbridge.kernel.dispatch.Segments;
import dev.vecbridge.math.internal.Calls;
import dev.vecbridge.memory.cells.Cells;
import dev.vecbridge.memory.cells.${Cells};
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;
import java.nio.${Buffer};
import java.util.Collection;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
<#list ["LongFunction", "LongPredicate", "LongToDoubleFunction", "LongToIntFunction", "LongUnaryOperator"] as function>
import java.util.function.${function};
</#list>
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import static java.lang.foreign.ValueLayout.JAVA_${T?upper_case}_UNALIGNED;
