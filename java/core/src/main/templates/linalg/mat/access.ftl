    /** Returns the number of rows, with its name. */
    public Dim<R> rowDim() {
        return rows;
    }

    /** Returns the number of columns, with its name. */
    public Dim<C> columnDim() {
        return columns;
    }

    /** Returns the number of rows. */
    public long rows() {
        return rows.size();
    }

    /** Returns the number of columns. */
    public long columns() {
        return columns.size();
    }

    /** Returns how many entries apart in {@link #segment()} two columns start: the leading dimension of BLAS. */
    public long columnStride() {
        return columns() > 1 ? block.across() : rows();
    }

    /** Returns how many entries apart two rows start: 1, but for {@link VecN${f}#asColumn} of a row or a diagonal. */
    public long rowStride() {
        return rows() > 1 ? block.down() : 1;
    }

    /**
     * Returns one entry.
     *
     * @throws IndexOutOfBoundsException if there is no such entry
     */
    public ${T} get(long row, long column) {
        return cells.entry(place(row, column));
    }

    /**
     * Writes one entry, and returns this.
     *
     * @throws IndexOutOfBoundsException if there is no such entry
     */
    public MatN${f}<R, C> set(long row, long column, ${T} value) {
        cells.setEntry(place(row, column), value);
        return this;
    }

    private long place(long row, long column) {
        return block.place(Objects.checkIndex(row, block.rows()), Objects.checkIndex(column, block.columns()));
    }

    /** Returns the entries in new arrays, one for each row. */
    public ${T}[][] toRows() {
        ${T}[][] result = new ${T}[${B}Access.readable(block).height()][];
        for (int i = 0; i < result.length; i++) {
            result[i] = row(i).toArray();
        }
        return result;
    }

    /**
     * Returns all entries with a fixed number of decimals, a row to a line, in aligned columns.
     *
     * @throws IllegalArgumentException unless that number is from 0 to 100
     */
    public String toPrettyString(int decimals) {
        return ${B}Text.format(block, decimals);
    }

    /**
     * Returns a row to a line, each in brackets, with the decimal points aligned. Of more than 20 rows or columns, it
     * has the first and last ten.
     */
    @Override
    public String toString() {
        return ${B}Text.summarizeMatrix(block);
    }

