    /** Writes each element {@linkplain ${Value}#normalize() at length 1}, and returns {@code dest}. Zero stays zero. */
    public ${Array} normalize(${Array} dest) {
        Access.checkMap(this, dest);
        ${Kind}VectorKernels.FAMILY.active().normalize(${count}, segment, stride, dest.segment, dest.stride, size);
        return dest;
    }

