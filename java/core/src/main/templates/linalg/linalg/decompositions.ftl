<#assign noConvergence = "@throws ConvergenceException if the iteration reaches its limit, which no known matrix makes it do">
<#assign asymmetric = "@throws IllegalArgumentException if two opposite entries differ by more than √ε times the largest; within that, the lower triangle counts">
<#list [
    {"name": "lu", "vars": "N", "type": "Lu#<N>", "square": "LU", "doc": "Returns the LU decomposition with partial pivoting. A singular matrix has one too.",
     "body": "new Lu#<>(@Lu.of(%), a.rowDim())"},
    {"name": "rectangularLu", "vars": "R, C", "type": "RectangularLu#<R, C>", "doc": "Returns the LU decomposition with partial pivoting of a matrix of any shape.",
     "body": "new RectangularLu#<>(@Lu.of(%), a.rowDim(), a.columnDim())"},
    {"name": "cholesky", "vars": "N", "type": "Cholesky#<N>", "square": "Cholesky", "doc": "Returns the Cholesky decomposition of a symmetric, positive definite matrix.",
     "throws": ["@throws NotPositiveDefiniteException if it is exactly singular, or isn't positive definite to working precision", asymmetric],
     "body": "new Cholesky#<>(new @Cholesky(%), a.rowDim())"},
    {"name": "qr", "vars": "R, C", "type": "Qr#<R, C>", "doc": "Returns the QR decomposition.",
     "body": "new Qr#<>(@Qr.of(%).checkedAgainst(%), a.rowDim(), a.columnDim())"},
    {"name": "pivotedQr", "vars": "R, C", "type": "PivotedQr#<R, C>", "doc": "Returns the QR decomposition with column pivoting, which reveals the rank.",
     "body": "new PivotedQr#<>(new @PivotedQr(%), a.rowDim(), a.columnDim())"},
    {"name": "svd", "vars": "R, C", "type": "Svd#<R, C>", "doc": "Returns the singular value decomposition.", "throws": [noConvergence],
     "body": "new Svd#<>(@Svd.of(%, true), a.rowDim(), a.columnDim())"},
    {"name": "singularValues", "vars": "R, C", "type": "VecN#<Min<R, C>>", "doc": "Returns the singular values, descending, in much less time than their vectors would take.",
     "throws": [noConvergence], "body": "new VecN#<>(@Svd.of(%, false).values(), a.rowDim().min(a.columnDim()))"},
    {"name": "symmetricEigen", "vars": "N", "type": "SymmetricEigen#<N>", "square": "an eigen-decomposition", "doc": "Returns the eigenvalues and eigenvectors of a symmetric matrix.",
     "throws": [noConvergence, asymmetric], "body": "new SymmetricEigen#<>(@SymmetricEigen.of(%, true), a.rowDim())"},
    {"name": "symmetricEigenvalues", "vars": "N", "type": "VecN#<N>", "square": "an eigen-decomposition", "doc": "Returns the eigenvalues of a symmetric matrix, ascending, in much less time than their vectors would take.",
     "throws": [noConvergence, asymmetric], "body": "new VecN#<>(@SymmetricEigen.of(%, false).values(), a.rowDim())"},
    {"name": "eigen", "vars": "N", "type": "Eigen#<N>", "square": "an eigen-decomposition", "doc": "Returns the eigenvalues and eigenvectors of any square matrix, which may be complex.",
     "throws": [noConvergence], "body": "new Eigen#<>(%, a.rowDim())"}] as m>
<#list REALS as s>
<@use s/>
<#assign checked = m.square???then('${B}Access.square("${m.square}", a.block)', "${B}Access.readable(a.block)")>
    /**
     * ${m.doc}
<#list m.throws![]>
     *
<#items as line>
     * ${line}
</#items>
</#list>
     */
    public static <${m.vars}> ${m.type?replace("#", f)} ${m.name}(MatN${f}<${m.square???then("N, N", "R, C")}> a) {
        return ${m.body?replace("#", f)?replace("@", B)?replace("%", checked)};
    }

</#list>
</#list>
