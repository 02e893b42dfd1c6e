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

    @Override
    public ${Array} slice(long from, long to) {
        return new ${Array}(segment, offsetOfSlice(from, to), stride, to - from);
    }

    @Override
    public ${Array} asReadOnly() {
        return new ${Array}(segment.asReadOnly(), 0, stride, size);
    }

    /** Writes a value to every element, and returns this array. */
    public ${Array} fill(${Value} value) {
        Segments.checkWritable(segment);
        if (size > 0) {
            set(0, value);
            repeatFirst();
        }
        return this;
    }

<#assign objects = e.from?? || e.part??, Wide = objects?then("Obj", s.real?then("Double", Kind))>
    /** Returns the elements in order. Each is read when the stream reaches it. */
    public ${objects?then("Stream<${Boxed}>", "${Wide}Stream")} stream() {
        return LongStream.range(0, size).${(Wide == "Long")?then("map", "mapTo" + Wide)}(this::get);
    }

    @Override
    public Iterator<${Boxed}> iterator() {
        return LongStream.range(0, size).mapToObj(this::get).iterator();
    }

    /** Copies the elements, whatever the two strides are, and returns {@code dest}. */
    public ${Array} copy(${Array} dest) {
        return copyElements(dest);
    }

    @Override
    public ${Array} copy(Arena arena) {
        Segments.checkReadable(segment);
        return copyElements(allocate(arena, size));
    }

    @Override
    public ${Array} gather(IntArray indices, Arena arena) {
        return gather(indices, allocate(arena, indices.size));
    }

    /**
     * Copies the element that each index names, in the order of the indices, and returns {@code dest}. If that is this
     * array, the elements pass through temporary off-heap memory.
     *
     * @throws IndexOutOfBoundsException if any index is out of range
     */
    public ${Array} gather(IntArray indices, ${Array} dest) {
        return Gather.run(this, indices, dest);
    }

