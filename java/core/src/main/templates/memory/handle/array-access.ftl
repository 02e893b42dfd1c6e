    /** Returns the element at an index. */
    public ${Value} get(long index) {
        return ${Ref}.read(segment, offsetOf(index));
    }

    /** Writes the element at an index, and returns this array. */
    public ${Array} set(long index, ${Value} value) {
        ${Ref}.write(segment, offsetOf(index), value);
        return this;
    }

    /** Returns a view of the element at an index. */
    public ${Ref} at(long index) {
        return new ${Ref}(segment.asSlice(offsetOf(index), ${Ref}.BYTES));
    }

    /** Returns a view of the elements from {@code from} up to but not including {@code to}. */
    public ${Array} slice(long from, long to) {
        return new ${Array}(segment, offsetOfSlice(from, to), stride, to - from);
    }

    /**
     * Copies the element that each index names, in the order of the indices, and returns {@code dest}. If that is this
     * array, the elements pass through temporary off-heap memory.
     *
     * @throws IndexOutOfBoundsException if any index is out of range
     */
    public ${Array} gather(IntArray indices, ${Array} dest) {
        Gather.run(this, indices, dest);
        return dest;
    }

