    /** Writes the product {@code matrix · this[i]} for each element, and returns {@code dest}. */
    public ${Array} transform(Mat4${f} matrix, ${Array} dest) {
        Objects.requireNonNull(matrix, "matrix");
        Access.checkMap(this, dest);
        ${Kind}TransformKernels.FAMILY.active().transform4(segment, stride, dest.segment, dest.stride, size, matrix);
        return dest;
    }

