    /** Moves each point as {@link Mat4${f}#transform(${Value})} does, up to rounding, and returns {@code dest}. */
    public ${Array} transform(Mat4${f} matrix, ${Array} dest) {
        ${Kind}Transforms.points(matrix, this, dest);
        return dest;
    }

