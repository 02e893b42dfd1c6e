<#include "names.ftl">
<@source name="dev.vecbridge.linalg.Linalg">
<#list REALS as s>
<@use s/>
<#list ["Cholesky", "Checks", "LeastSquares", "Lu", "PivotedQr", "Qr", "ScaledSolver", "Svd", "SymmetricEigen"] as name>
import dev.vecbridge.linalg.factor.${B}${name};
</#list>
import dev.vecbridge.linalg.ops.${B}Access;
import dev.vecbridge.linalg.ops.${B}Norms;
</#list>
import dev.vecbridge.math.SingularMatrixException;

/**
 * Decompositions, and what they are for. A method that needs a square matrix doesn't compile on another.
 *
 * <p>No method changes its arguments, and a result doesn't change when they later do. Empty matrices work. The work is
 * done on a copy on the heap, so a matrix may have up to 2<sup>31</sup> − 9 entries.
 *
 * <p>An {@link IllegalArgumentException} tells of shapes that don't fit, or of NaN or infinity in a matrix or a
 * right-hand side. Entries may be of any finite size: they are scaled inside.
 *
 * <p>The <i>default tolerance</i> for the rank of an m×n matrix is ε · max(min(m, n), 4 √max(m, n)), where ε is
 * {@code Math.ulp} of 1. A singular value counts if it exceeds the tolerance times the largest one.
 */
public final class Linalg {
    private Linalg() {}

<#list ["decompositions", "solving", "measures"] as part>
<#include "linalg/${part}.ftl">
</#list>
}
</@source>
