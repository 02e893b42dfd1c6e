    /** Returns the dot product, with no overflow on the way. */
    public ${T} dot(VecN${f}<N> other) {
        ${B}Access.sameShape("a dot product", block, other.block);
        return ${cast}${B}Norms.dot(block, other.block);
    }

    /** Returns the Euclidean length, with no overflow or underflow on the way. */
    public ${T} length() {
        return ${cast}${B}Norms.euclidean(${B}Access.readable(block));
    }

    /** Returns the square of the length. It overflows and underflows long before {@link #length()} does. */
    public ${T} lengthSquared() {
        return dot(this);
    }

    /** Returns the sum of the magnitudes. */
    public ${T} norm1() {
        return ${cast}${B}Norms.columnSum(${B}Access.readable(block));
    }

    /** Returns the {@link #length()}, under the name that a matrix has for it. */
    public ${T} norm2() {
        return length();
    }

    /** Returns the greatest magnitude, or 0 if there are no entries. */
    public ${T} normInfinity() {
        return ${B}Entries.largest(${B}Access.readable(block));
    }

    /** Returns the length of the difference. */
    public ${T} distance(VecN${f}<N> other) {
        return sub(other).length();
    }

    /** Returns the square of the distance. It overflows and underflows long before {@link #distance} does. */
    public ${T} distanceSquared(VecN${f}<N> other) {
        return sub(other).lengthSquared();
    }

    /** Returns this direction at length 1, however long or short it is now. Zero stays zero. */
    public VecN${f}<N> normalize() {
        return normalize(newOfSameShape());
    }

    /** Writes this direction at length 1 to {@code dest}. Zero stays zero. */
    public VecN${f}<N> normalize(VecN${f}<N> dest) {
        ${B}Norms.normalize(dest.set(this).block);
        return dest;
    }

    /** Returns the outer product: this as a column, times the other as a row. */
    public <M> MatN${f}<N, M> outer(VecN${f}<M> other) {
        return asColumn().mul(other.asRow());
    }

    /** Writes the outer product to {@code dest}. */
    public <M> MatN${f}<N, M> outer(VecN${f}<M> other, MatN${f}<N, M> dest) {
        return asColumn().mul(other.asRow(), dest);
    }

