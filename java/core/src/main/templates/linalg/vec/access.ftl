    /** Returns the size, with its name. */
    public Dim<N> dim() {
        return dim;
    }

    /** Returns the number of entries. */
    public long size() {
        return dim.size();
    }

    /** Returns how many entries apart in {@link #segment()} two neighbours are: 1, but for some views of a matrix. */
    public long stride() {
        return block.down();
    }

    /**
     * Returns one entry.
     *
     * @throws IndexOutOfBoundsException if there is no such entry
     */
    public ${T} get(long index) {
        return cells.entry(block.place(Objects.checkIndex(index, block.rows()), 0));
    }

    /**
     * Writes one entry, and returns this.
     *
     * @throws IndexOutOfBoundsException if there is no such entry
     */
    public VecN${f}<N> set(long index, ${T} value) {
        cells.setEntry(block.place(Objects.checkIndex(index, block.rows()), 0), value);
        return this;
    }

    /**
     * Views the same entries under another name for their number.
     *
     * @throws IllegalArgumentException if the sizes differ
     */
    public <M> VecN${f}<M> as(Dim<M> size) {
        if (size.size() != size()) {
            throw new IllegalArgumentException("a vector of " + dim + " entries can't be seen as one of " + size);
        }
        return new VecN${f}<>(block, cells, size);
    }

    /** Views the vector as a matrix of one column. */
    public MatN${f}<N, D1> asColumn() {
        return new MatN${f}<>(block, cells, dim, Dim.D1);
    }

    /** Views the vector as a matrix of one row. */
    public MatN${f}<D1, N> asRow() {
        return new MatN${f}<>(block.transposed(), cells, Dim.D1, dim);
    }

    /**
     * Views the entries from {@code from} up to but not including {@code to}.
     *
     * @throws IndexOutOfBoundsException if the range is not inside the vector
     */
    public VecN${f}<Dyn> slice(long from, long to) {
        return new VecN${f}<>(block.rowRange(from, to - from), cells, Dim.of(to - from));
    }

    /**
     * Views {@code count} entries from {@code from} on.
     *
     * @throws IndexOutOfBoundsException if the range is not inside the vector
     */
    public <M> VecN${f}<M> slice(long from, Dim<M> count) {
        return new VecN${f}<>(block.rowRange(from, count.size()), cells, count);
    }

    /** Views the first entries, as {@link #slice(long, long)} does. */
    public VecN${f}<Dyn> take(long count) {
        return slice(0, count);
    }

    /** Views the first entries, as {@link #slice(long, Dim)} does. */
    public <M> VecN${f}<M> take(Dim<M> count) {
        return slice(0, count);
    }

    /** Views all but the first entries, as {@link #slice(long, long)} does. */
    public VecN${f}<Dyn> drop(long count) {
        return slice(count, size());
    }

    /**
     * Views the vector as two.
     *
     * @throws IllegalArgumentException if the sizes don't add up to this one's
     */
    public <A, B> Parts<A, B> split(Dim<A> first, Dim<B> second) {
        if (first.size() != size() - second.size()) {
            throw new IllegalArgumentException("a vector of " + dim + " entries can't be split into " + first + " and " + second);
        }
        return new Parts<>(take(first), slice(first.size(), second));
    }

    /** Views the vector as two, the second from {@code index} on, as {@link #take(long)} and {@link #drop} do. */
    public Parts<Dyn, Dyn> split(long index) {
        return new Parts<>(take(index), drop(index));
    }

    /**
     * The two parts of a vector, which are views of it.
     *
     * @param <A> the name of the first one's size
     * @param <B> the name of the second one's size
     * @param first the entries before the cut
     * @param second the entries after it
     */
    public record Parts<A, B>(VecN${f}<A> first, VecN${f}<B> second) {}

    /** Returns a new vector of these entries and then the other's. */
    public <M> VecN${f}<Sum<N, M>> concat(VecN${f}<M> other) {
        return asColumn().stackRows(other.asColumn()).column(0);
    }

