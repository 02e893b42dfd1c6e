<#include "/lib/common.ftl">

<#-- The name of a matrix that is a value, which has its columns first. -->
<#function valueName r c><#return (r == c)?then("Mat${r}", "Mat${c}x${r}")></#function>

<#-- Sets the names that the parts use, for one element type. -->
<#macro use s>
<#assign T = s.type, B = s.box, f = s.suffix, cast = narrow(s, "")>
<#assign other = REALS?filter(r -> r.type != s.type)?first>
</#macro>

<#macro imports>
import dev.vecbridge.kernel.dense.Combination;
import dev.vecbridge.kernel.dense.${B}Block;
import dev.vecbridge.kernel.dense.Reduction;
import dev.vecbridge.linalg.ops.${B}Access;
import dev.vecbridge.linalg.ops.${B}Entries;
import dev.vecbridge.linalg.ops.${B}Norms;
import dev.vecbridge.linalg.ops.${B}Text;
import dev.vecbridge.linalg.ops.${other.box}Entries;
import dev.vecbridge.memory.cells.${B}Cells;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
</#macro>
