    /** Returns a new matrix with rows and columns exchanged. */
    public MatN${f}<C, R> transpose() {
        return transpose(zeros(columns, rows));
    }

    /** Writes the transpose to {@code dest}. */
    public MatN${f}<C, R> transpose(MatN${f}<C, R> dest) {
        ${B}Access.copy(block.transposed(), dest.block);
        return dest;
    }

<#macro product name what vars Operand Result left right shape>
    /** Returns the product {@code ${what}}. */
    public ${vars} ${Result} ${name}(${Operand} other) {
        return new ${Result?keep_before("<")}<>(${B}Access.product(${left}, ${right}), ${shape});
    }

    /** Writes the product {@code ${what}} to {@code dest}. */
    public ${vars} ${Result} ${name}(${Operand} other, ${Result} dest) {
        ${B}Access.product(1, ${left}, ${right}, 0, dest.block);
        return dest;
    }

</#macro>
<@product "mul" "this · other" "<K>" "MatN${f}<C, K>" "MatN${f}<R, K>" "block" "other.block" "rows, other.columns"/>
<@product "mul" "this · other" "" "VecN${f}<C>" "VecN${f}<R>" "block" "other.block" "rows"/>
<@product "transposeMul" "thisᵀ · other" "<K>" "MatN${f}<R, K>" "MatN${f}<C, K>" "block.transposed()" "other.block" "columns, other.columns"/>
<@product "transposeMul" "thisᵀ · other" "" "VecN${f}<R>" "VecN${f}<C>" "block.transposed()" "other.block" "columns"/>
<@product "mulTranspose" "this · otherᵀ" "<K>" "MatN${f}<K, C>" "MatN${f}<R, K>" "block" "other.block.transposed()" "rows, other.rows"/>
    /** Adds {@code factor · a · b} to this, with no temporary, and returns this. */
    public <K> MatN${f}<R, C> addProductInPlace(MatN${f}<R, K> a, MatN${f}<K, C> b, ${T} factor) {
        ${B}Access.product(factor, a.block, b.block, 1, block);
        return this;
    }

    /** Returns the Kronecker product: each entry of this, times all of the other. */
    public <P, Q> MatN${f}<Product<R, P>, Product<C, Q>> kronecker(MatN${f}<P, Q> other) {
        Dim<Product<R, P>> height = rows.times(other.rows);
        Dim<Product<C, Q>> width = columns.times(other.columns);
        return new MatN${f}<>(${B}Products.kronecker(${B}Access.readable(block), ${B}Access.readable(other.block)), height, width);
    }

