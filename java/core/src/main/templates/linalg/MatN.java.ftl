<#include "names.ftl">
<#list REALS as s>
<@use s/>
<#assign Raw = "MatN${f}", Self = "MatN${f}<R, C>", noun = "matrix", times = "mulEntries", over = "divEntries">
<#assign vars = "<R, C>", dims = "rows, columns", dimParameters = "Dim<R> rows, Dim<C> columns">
<#assign sizes = "rows.size(), columns.size()">
<@source name="dev.vecbridge.linalg.${Raw}">
<@imports/>
import dev.vecbridge.linalg.factor.${B}Svd;
import dev.vecbridge.linalg.ops.${B}Products;
<#list 2..4 as r>
<#list 2..4 as c>
import dev.vecbridge.math.${valueName(r, c)}${f};
</#list>
</#list>

/**
 * A column-major matrix of {@code ${T}} entries, whose shape is part of its type. {@link Linalg} has the
 * decompositions, and all that only a square matrix can do.
 *
<#include "both/contract.ftl">
 *
 * @param <R> the name of its number of rows: see {@link Dim}
 * @param <C> the name of its number of columns
 */
public final class ${Self} {
    final ${B}Block block;
    private final ${B}Cells cells;
    private final Dim<R> rows;
    private final Dim<C> columns;

    MatN${f}(${B}Block block, Dim<R> rows, Dim<C> columns) {
        this(block, ${B}Cells.of(block.memory(), ${B}.BYTES), rows, columns);
    }

    /** Makes a view, which shares the cells of its memory. */
    MatN${f}(${B}Block block, ${B}Cells cells, Dim<R> rows, Dim<C> columns) {
        this.block = block;
        this.cells = cells;
        this.rows = rows;
        this.columns = columns;
    }

    private static MatN${f}<Dyn, Dyn> unnamed(${B}Block block) {
        return new MatN${f}<>(block, Dim.of(block.rows()), Dim.of(block.columns()));
    }

<#include "both/creation.ftl">
<#include "mat/creation.ftl">
<#include "mat/access.ftl">
<#include "mat/views.ftl">
<#include "both/memory.ftl">
<#include "both/arithmetic.ftl">
<#include "both/functions.ftl">
<#include "mat/products.ftl">
<#include "mat/norms.ftl">
<#include "both/equality.ftl">
}
</@source>
</#list>
