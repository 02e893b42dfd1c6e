<#-- A solver for several right-hand sides, the columns of a matrix, and for one. The body gives the solution's block. -->
<#macro solver name rows columns body>
<#local vars = (rows == columns)?then(rows, "${rows}, ${columns}")>
<#list REALS as s>
<@use s/>
    /**
<#nested>
     */
    public static <${vars}> VecN${f}<${columns}> ${name}(MatN${f}<${rows}, ${columns}> a, VecN${f}<${rows}> b) {
        return ${name}(a, b.asColumn()).column(0);
    }

    /** As {@link #${name}(MatN${f}, VecN${f})}, for each column of {@code b}. */
    public static <${vars}, K> MatN${f}<${columns}, K> ${name}(MatN${f}<${rows}, ${columns}> a, MatN${f}<${rows}, K> b) {
        ${B}Access.operands(a.rows() == b.rows(), "solving", a.block, b.block);
        return new MatN${f}<>(${body?replace("@", B)}, a.columnDim(), b.columnDim());
    }

</#list>
</#macro>
<#assign square = '@Access.square("solving", a.block)'>
<@solver "solve" "N" "N" "@Lu.forSolving(${square}).solve(b.block)">
     * Returns the x of {@code a · x = b}.
     *
     * @throws SingularMatrixException if the matrix is exactly singular, elimination leaves a pivot of zero, or the
     *     solution overflows. One that is only ill-conditioned is solved: {@code conditionNumber} tells how far to trust
     *     the answer
</@solver>
<#list ["Lower", "Upper"] as side>
<@solver "solve${side}" "N" "N" "@ScaledSolver.solveTriangle(${square}, ${(side == 'Upper')?c}, b.block)">
     * Returns the x of {@code a · x = b} for the ${side?lower_case} triangle of {@code a}, whose other entries aren't read.
     *
     * @throws SingularMatrixException if the diagonal has a zero, or the solution overflows
</@solver>
</#list>
<@solver "leastSquares" "R" "C" "@LeastSquares.solve(a.block, b.block)">
     * Returns the x that brings {@code a · x} closest to {@code b}, and of several such the shortest. It is refined with
     * residuals in extended precision, so with full rank it is usually right to the last digit.
     *
     * <p>A column depends on others if, at length 1, it lies within the default tolerance of their span. So the columns'
     * units don't decide the rank, though they do decide which solution is the shortest. A wide matrix also has full
     * rank if its rows pass that test. For a tolerance of your own, see {@link Svd${f}#solve(VecN${f}, double)}.
     *
     * @throws SingularMatrixException if the solution overflows
</@solver>
<#list REALS as s>
<@use s/>
    /**
     * Returns the inverse.
     *
     * @throws SingularMatrixException as {@link #solve(MatN${f}, VecN${f})} does
     */
    public static <N> MatN${f}<N, N> inverse(MatN${f}<N, N> a) {
        return new MatN${f}<>(${B}Lu.forSolving(${B}Access.square("an inverse", a.block)).inverse(), a.rowDim(), a.rowDim());
    }

</#list>
<#list REALS as s>
<@use s/>
    /**
     * Returns the Moore-Penrose pseudo-inverse, with the default tolerance.
     *
     * @throws SingularMatrixException if it overflows
     */
    public static <R, C> MatN${f}<C, R> pseudoInverse(MatN${f}<R, C> a) {
        return svd(a).pseudoInverse();
    }

</#list>
