    /**
     * Writes the smallest box around the image of each box, and returns {@code dest}. An empty box stays empty. A
     * projective matrix gives what {@link ${Value}#transform} does, and takes several times as long.
     */
    public ${Array} transform(Mat4${f} matrix, ${Array} dest) {
        Access.checkMap(this, dest);
        if (matrix.isAffine()) {
            ${Kind}BoxKernels.FAMILY.active().transformBoxes(segment, stride, dest.segment, dest.stride, size, ${each(cells(4, 3), "matrix.#()")});
        } else {
            ${Kind}BoxKernels.FAMILY.active().projectBoxes(segment, stride, dest.segment, dest.stride, size, matrix);
        }
        return dest;
    }

    /** As {@link #transform(Mat4${f}, ${Array})} with an affine matrix for each box. Their bottom rows are ignored. */
    public ${Array} transform(Mat4${f}Array matrices, ${Array} dest) {
        Access.checkInput(matrices, dest, Access.checkMap(this, dest));
        ${Kind}BoxKernels.FAMILY.active().transformEachBox(matrices.segment, matrices.stride, segment, stride, dest.segment, dest.stride, size);
        return dest;
    }

