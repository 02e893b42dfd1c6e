    /**
     * Writes the smallest box around the image of each box, and returns {@code dest}. An empty box stays empty. A
     * projective matrix goes through {@link ${Value}#transform}, one box at a time.
     */
    public ${Array} transform(Mat4${f} matrix, ${Array} dest) {
        Access.checkMap(this, dest);
        if (matrix.isAffine()) {
            ${Kind}BoxKernels.FAMILY.active().transformBoxes(segment, stride, dest.segment, dest.stride, size, ${each(cells(4, 3), "matrix.#()")});
        } else {
            for (long i = 0; i < size; i++) {
                dest.set(i, get(i).transform(matrix));
            }
        }
        return dest;
    }

    /** As {@link #transform(Mat4${f}, ${Array})} with an affine matrix for each box. Their bottom rows are ignored. */
    public ${Array} transform(Mat4${f}Array matrices, ${Array} dest) {
        Access.checkInput(matrices, dest, Access.checkMap(this, dest));
        ${Kind}BoxKernels.FAMILY.active().transformEachBox(matrices.segment, matrices.stride, segment, stride, dest.segment, dest.stride, size);
        return dest;
    }

