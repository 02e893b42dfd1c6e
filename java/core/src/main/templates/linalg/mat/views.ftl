    /**
     * Views the same entries under other names for the shape.
     *
     * @throws IllegalArgumentException if the shapes differ
     */
    public <P, Q> MatN${f}<P, Q> as(Dim<P> height, Dim<Q> width) {
        if (height.size() != rows() || width.size() != columns()) {
            throw new IllegalArgumentException("a " + block.shape() + " matrix can't be seen as " + height + "x" + width);
        }
        return new MatN${f}<>(block, cells, height, width);
    }

    /**
     * Views one row.
     *
     * @throws IndexOutOfBoundsException if there is no such row
     */
    public VecN${f}<C> row(long row) {
        return new VecN${f}<>(block.row(row), cells, columns);
    }

    /**
     * Views one column.
     *
     * @throws IndexOutOfBoundsException if there is no such column
     */
    public VecN${f}<R> column(long column) {
        return new VecN${f}<>(block.column(column), cells, rows);
    }

    /** Views the diagonal. */
    public VecN${f}<Min<R, C>> diagonal() {
        return new VecN${f}<>(block.diagonal(), cells, rows.min(columns));
    }

    /**
     * Views {@code height} rows and {@code width} columns, from one entry on.
     *
     * @throws IndexOutOfBoundsException if they are not inside the matrix
     */
    public <P, Q> MatN${f}<P, Q> subMatrix(long row, long column, Dim<P> height, Dim<Q> width) {
        return new MatN${f}<>(block.part(row, column, height.size(), width.size()), cells, height, width);
    }

    /** As {@link #subMatrix(long, long, Dim, Dim)}, with no names for the shape. */
    public MatN${f}<Dyn, Dyn> subMatrix(long row, long column, long height, long width) {
        return new MatN${f}<>(block.part(row, column, height, width), cells, Dim.of(height), Dim.of(width));
    }

    /** Returns a new matrix of these rows and, below them, the other's. */
    public <P> MatN${f}<Sum<R, P>, C> stackRows(MatN${f}<P, C> below) {
        ${B}Access.operands(columns() == below.columns(), "stacking rows", block, below.block);
        MatN${f}<Sum<R, P>, C> result = zeros(rows.plus(below.rows), columns);
        result.subMatrix(0, 0, rows, columns).set(this);
        result.subMatrix(rows(), 0, below.rows, columns).set(below);
        return result;
    }

    /** Returns a new matrix of these columns and, to their right, the other's. */
    public <Q> MatN${f}<R, Sum<C, Q>> stackColumns(MatN${f}<R, Q> right) {
        ${B}Access.operands(rows() == right.rows(), "stacking columns", block, right.block);
        MatN${f}<R, Sum<C, Q>> result = zeros(rows, columns.plus(right.columns));
        result.subMatrix(0, 0, rows, columns).set(this);
        result.subMatrix(0, columns(), rows, right.columns).set(right);
        return result;
    }

