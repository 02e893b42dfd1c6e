<#--
The loop form of the Java kernels. One body, which takes an element of up to three inputs a, b and c and puts one of dst,
becomes a method for off-heap memory and one for staged blocks. FloatLoop chooses between them.
-->
<#include "/lib/common.ftl">

<#-- A class of loops. The caller has assigned the element type to T and its box to Kind. -->
<#macro loops name doc exported=false>
<@source name="dev.vecbridge.kernel.${name}">
<#list ["FLOAT", "DOUBLE", "INT", "LONG"] as layout>
import static java.lang.foreign.ValueLayout.JAVA_${layout}_UNALIGNED;
</#list>

import dev.vecbridge.kernel.element.Operation;
import dev.vecbridge.kernel.stage.${Kind}Loop;
import dev.vecbridge.kernel.stage.Loop;
import dev.vecbridge.math.internal.Scalars;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

<#assign ACCESS = exported?then("public ", "")>
/** ${doc} */
${ACCESS}final class ${name?keep_after(".")} {
    private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();

    private ${name?keep_after(".")}() {}
<#nested>
}
</@source>
</#macro>

<#function sizeOf type>
  <#return (type == "float" || type == "int")?then(4, 8)>
</#function>

<#function constantOf name>
  <#return name?replace("([A-Z])", "_$1", "r")?upper_case>
</#function>

<#--
One loop, as a constant. `fields` are those of a, b, c and dst, 0 for an unused input, and `bytes` their sizes unless all
are of the type T. `constants` name the first numbers of the array that the caller passes, or skip one with "". A body
that must branch isn't `direct`. Without `staged`, the caller serves the heap itself.
-->
<#macro loop name fields constants=[] direct=true staged=true rare=false bytes=fields?map(n -> n * sizeOf(T))?sequence>
<#local operands = ["a", "b", "c", "dst"]>
<#assign FIELDS = {"a": fields[0], "b": fields[1], "c": fields[2], "dst": fields[3]}>
<#assign BYTES = {"a": bytes[0], "b": bytes[1], "c": bytes[2], "dst": bytes[3]}>
<#local used = operands?filter(operand -> FIELDS[operand] != 0)>

<#if staged>
    ${ACCESS}static final ${Kind}Loop ${constantOf(name)} = new ${Kind}Loop(LOOKUP, "${name}", ${direct?c}, ${fields?join(", ")});
<#else>
    ${ACCESS}static final Loop ${constantOf(name)} = new Loop(LOOKUP, "${name}");
</#if>
<#if direct>

<#assign DIRECT = true>
    static int ${name}Direct(${each(operands, "MemorySegment #, long #At, long #Stride")}, int count, Object constants) {
        ${each(used, "MemorySegment #Memory = Loop.offHeap(#);", "\n")}
<#list constants as constant><#if constant != "">
        ${T} ${constant} = ((${T}[]) constants)[${constant?index}];
</#if></#list>
        for (int i = 0; <#if !rare>i < count</#if>; i++, ${each(used, "#At += #Stride")}) {
<#assign SLICED = {}>
<#-- After a dozen accesses, the JIT may not inline the making of a slice. -->
<#if (fields[0] + fields[1] + fields[2] > 12)><#list used as operand><@slice operand T/></#list></#if>
            <#nested>
        }
<#if !rare>
        return count;
</#if>
    }
</#if>
<#if staged>

<#assign DIRECT = false>
    static void ${name}Staged(${each(operands, "${T}[] #")}, int count, ${T}[] constants) {
<#list constants as constant><#if constant != "">
        ${T} ${constant} = constants[${constant?index}];
</#if></#list>
        for (int i = 0; i < count; i++) {
            <#nested>
        }
    }
</#if>
</#macro>

<#-- A method that chooses a loop by a number, from a hash of numbers to names. -->
<#macro choice name key parameters cases type="${Kind}Loop" optional=false>

    /** Returns the loop for a form<#if optional>, if there is one</#if>. */
    ${ACCESS}static <#if optional>@Nullable </#if>${type} ${name}(${each(parameters, "int #")}) {
        return switch (${key}) {
<#list cases as number, loop>
            case ${number} -> ${constantOf(loop)};
</#list>
            default -> <#if optional>null<#else>throw new IllegalArgumentException("no loop has the form " + (${key}))</#if>;
        };
    }
</#macro>

<#-- Cuts an operand's element at its first use. The JIT allocates no slice, and checks the bounds once for all fields. -->
<#macro slice operand type>
<#if DIRECT && BYTES[operand] != sizeOf(type) && !SLICED[operand]??>
<#assign SLICED += {operand: true}>
            MemorySegment ${operand}Element = ${operand}Memory.asSlice(${operand}At, ${BYTES[operand]});
</#if>
</#macro>

<#-- A field as an expression, or a statement that assigns a value to it. -->
<#function access operand field type value="">
  <#if !DIRECT>
    <#return "${operand}[${FIELDS[operand]} * i" + (field == 0)?then("]", " + ${field}]") + (value == "")?then("", " = " + value)>
  </#if>
  <#local sliced = SLICED[operand]??, place = "JAVA_${type?upper_case}_UNALIGNED, " + sliced?then(field * sizeOf(type), operand + "At")>
  <#return operand + sliced?then("Element", "Memory") + (value == "")?then(".get(${place})", ".set(${place}, ${value})")>
</#function>

<#-- Declares a variable for each field of an input from `first` on, but for those named "". -->
<#macro take operand names first=0 type=T>
<@slice operand type/>
<#list names as name><#if name != "">
            ${type} ${name} = ${access(operand, first + name?index, type)};
</#if></#list>
</#macro>

<#-- Writes fields of dst, which may be an input: take those fields first. -->
<#macro put values first=0 type=T to="dst">
<@slice to type/>
<#list values as value>
            ${access(to, first + value?index, type, "${value}")};
</#list>
</#macro>

<#--
What a loop that is marked `rare` does if `doubt`, an int, is negative. Off the heap it stops there instead, and at the
last element, so that the JIT has seen the branch taken: FloatLoop then stages a block.
-->
<#macro rarely doubt>
<#if DIRECT>
            if ((${doubt} | (count - 2 - i)) < 0) {
                return i;
            }
<#else>
            if (${doubt} < 0) {
                <#nested>
            }
</#if>
</#macro>

<#function named prefix names>
  <#return names?map(name -> prefix + name)?sequence>
</#function>
