<#include "names.ftl">
<#list REALS as s>
<@use s/>
<#assign Raw = "VecN${f}", Self = "VecN${f}<N>", noun = "vector", times = "mul", over = "div">
<#assign vars = "<N>", dims = "dim", dimParameters = "Dim<N> dim", sizes = "dim.size(), 1">
<@source name="dev.vecbridge.linalg.${Raw}">
<@imports/>
<#list 2..4 as n>
import dev.vecbridge.math.Tuple${n}${f};
import dev.vecbridge.math.Vec${n}${f};
</#list>
import java.util.function.LongToDoubleFunction;

/**
 * A column vector of {@code ${T}} entries, whose size is part of its type.
 *
<#include "both/contract.ftl">
 *
 * @param <N> the name of its size: see {@link Dim}
 */
public final class ${Self} {
    final ${B}Block block;
    private final ${B}Cells cells;
    private final Dim<N> dim;

    VecN${f}(${B}Block block, Dim<N> dim) {
        this(block, ${B}Cells.of(block.memory(), ${B}.BYTES), dim);
    }

    /** Makes a view, which shares the cells of its memory. */
    VecN${f}(${B}Block block, ${B}Cells cells, Dim<N> dim) {
        this.block = block;
        this.cells = cells;
        this.dim = dim;
    }

    static VecN${f}<Dyn> unnamed(${B}Block block) {
        return new VecN${f}<>(block, Dim.of(block.rows()));
    }

<#include "both/creation.ftl">
<#include "vec/creation.ftl">
<#include "vec/access.ftl">
<#include "both/memory.ftl">
<#include "both/arithmetic.ftl">
<#include "both/functions.ftl">
<#include "vec/geometry.ftl">
<#include "vec/text.ftl">
<#include "both/equality.ftl">
}
</@source>
</#list>
