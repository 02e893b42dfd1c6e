    /**
     * Views a segment whose columns start {@code columnStride} entries apart, which BLAS calls the leading dimension.
     * What lies between them is never touched.
     *
     * @throws IllegalArgumentException if the stride is less than a column, or the segment is too short
     */
    public static <R, C> MatN${f}<R, C> wrap(MemorySegment segment, Dim<R> rows, Dim<C> columns, long columnStride) {
        return new MatN${f}<>(${B}Block.of(segment, rows.size(), columns.size(), columnStride), rows, columns);
    }

    /** Returns a new identity matrix. */
    public static <N> MatN${f}<N, N> identity(Dim<N> size) {
        return identity(size, size);
    }

    /** Returns a new matrix of any shape with ones on its diagonal, and zeros elsewhere. */
    public static <R, C> MatN${f}<R, C> identity(Dim<R> rows, Dim<C> columns) {
        return new MatN${f}<>(${B}Entries.identity(rows.size(), columns.size()), rows, columns);
    }

    /** Returns a new matrix with the given diagonal, and zeros elsewhere. */
    public static <N> MatN${f}<N, N> ofDiagonal(VecN${f}<N> diagonal) {
        MatN${f}<N, N> matrix = zeros(diagonal.dim(), diagonal.dim());
        ${B}Access.copy(diagonal.block, matrix.block.diagonal());
        return matrix;
    }

<#list ["Row", "Column"] as line>
    /**
     * Returns a new matrix of the given ${line?lower_case}s.
     *
     * @throws IllegalArgumentException if they differ in length
     */
    public static MatN${f}<Dyn, Dyn> of${line}s(${T}[]... ${line?lower_case}s) {
        return unnamed(ofLines("${line?lower_case}", ${line?lower_case}s))<#if line == "Row">.transpose()</#if>;
    }

</#list>
    /**
     * Returns a new matrix of the given entries, row by row as it is written on paper.
     *
     * @throws IllegalArgumentException if their number isn't that of the shape
     */
    public static <R, C> MatN${f}<R, C> ofRows(Dim<R> rows, Dim<C> columns, ${T}... entries) {
        if (entries.length != (double) rows.size() * columns.size()) {
            throw new IllegalArgumentException("a " + rows + "x" + columns + " matrix can't be made of " + entries.length + " entries");
        }
        return wrap(entries, columns, rows).transpose();
    }

    private static ${B}Block ofLines(String line, ${T}[][] lines) {
        ${B}Block block = ${B}Block.zeros(lines.length == 0 ? 0 : lines[0].length, lines.length);
        for (int j = 0; j < lines.length; j++) {
            if (lines[j].length != block.rows()) {
                throw new IllegalArgumentException(
                        line + " " + j + " has " + lines[j].length + " entries, but " + line + " 0 has " + block.rows());
            }
            ${B}Entries.copy(${B}Block.of(lines[j]), block.column(j));
        }
        return block;
    }

    /** Returns a new matrix whose entries are a function of their place. It is called column by column. */
    public static <R, C> MatN${f}<R, C> generate(Dim<R> rows, Dim<C> columns, EntryFunction entry) {
        return new MatN${f}<>(${B}Entries.generated(rows.size(), columns.size(), entry::at), rows, columns);
    }

<#list 2..4 as r>
<#list 2..4 as c>
<#assign Value = valueName(r, c)>
    /** Returns a new matrix with the entries of a value. */
    public static MatN${f}<D${r}, D${c}> of(${Value}${f} value) {
        return generate(Dim.D${r}, Dim.D${c}, (i, j) -> value.get((int) i, (int) j));
    }

    /** Returns ${r} rows and ${c} columns as a value. This is static so that another shape doesn't compile. */
    public static ${Value}${f} to${Value}(MatN${f}<D${r}, D${c}> matrix) {
        ${T}[] m = matrix.toArray();
        return new ${Value}${f}(${each(0..<r * c, "m[#]")});
    }

</#list>
</#list>
