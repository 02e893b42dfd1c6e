    /** Returns the greatest sum of magnitudes in a column. Like every norm, it is 0 if there are no entries. */
    public ${T} norm1() {
        return ${cast}${B}Norms.columnSum(${B}Access.readable(block));
    }

    /** Returns the largest singular value, which takes a decomposition; NaN or infinity if an entry is. */
    public ${T} norm2() {
        ${T} largest = ${B}Entries.largest(${B}Access.readable(block));
        return largest == 0 || !${B}.isFinite(largest) ? largest : ${B}Svd.of(block, false).values().get(0, 0);
    }

    /** Returns the greatest sum of magnitudes in a row. */
    public ${T} normInfinity() {
        return ${cast}${B}Norms.columnSum(${B}Access.readable(block).transposed());
    }

    /** Returns the root of the sum of the squares of the entries, with no overflow or underflow on the way. */
    public ${T} normFrobenius() {
        return ${cast}${B}Norms.euclidean(${B}Access.readable(block));
    }

