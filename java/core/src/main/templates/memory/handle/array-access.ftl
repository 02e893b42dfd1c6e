    /** Returns the element at an index. */
    public ${Value} get(long index) {
        <@readAt "placeOf(index)" "${Ref}."/>
    }

    /** Writes the element at an index, and returns this array. */
    public ${Array} set(long index, ${Value} value) {
        <@writeAt "placeOf(index)" "this" "${Ref}."/>
    }

    private long placeOf(long index) {
        return offset + Objects.checkIndex(index, size) * step();
    }

    /** Returns the stride. While all arrays of this type have been packed, the JIT takes it for a constant. */
    private long step() {
        return stride == ${Ref}.BYTES ? ${Ref}.BYTES : stride;
    }

    /** Returns a view of the element at an index. */
    public ${Ref} at(long index) {
        return new ${Ref}(cells, offset + offsetOf(index));
    }

    @Override
    public ${Array} slice(long from, long to) {
        return new ${Array}(cells, offset + offsetOfSlice(from, to), stride, to - from);
    }

    @Override
    public ${Array} asReadOnly() {
        return new ${Array}(cells.asReadOnly(), offset, stride, size);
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
        // Each type has a class of its own, which the JIT inlines whatever others the program iterates over.
        return new Iterator<>() {
            private long index;

            @Override
            public boolean hasNext() {
                return index < size;
            }

            @Override
            public ${Boxed} next() {
                if (index >= size) {
                    throw new NoSuchElementException();
                }
                <@readAt "offset + index++ * step()" "${Ref}."/>
            }
        };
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

