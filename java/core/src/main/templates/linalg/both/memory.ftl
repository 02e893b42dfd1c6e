    /** Returns the memory from the first entry to the last. It is no copy, and a view's has gaps. */
    public MemorySegment segment() {
        return block.span();
    }

    /** Returns a view through which nothing can be written. */
    public ${Self} asReadOnly() {
        return new ${Raw}<>(block.readOnly(), cells.asReadOnly(), ${dims});
    }

    /** Tells whether writes are refused. */
    public boolean isReadOnly() {
        return block.memory().isReadOnly();
    }

    /** Returns a new ${noun} with the same entries. */
    public ${Self} copy() {
        return newOfSameShape().set(this);
    }

    /** Returns the entries in a new array<#if noun == "matrix">, column by column</#if>. */
    public ${T}[] toArray() {
        return ${B}Entries.toArray(${B}Access.readable(block));
    }

    /** Returns a new ${noun} with the <#if other.type == "double">same<#else>nearest</#if> entries of type {@code ${other.type}}. */
    public ${Raw?keep_before_last(f)}${other.suffix}${vars} to${other.box}() {
        return new ${Raw?keep_before_last(f)}${other.suffix}<>(
                ${other.box}Entries.generated(${sizes}, block::get), ${dims});
    }

    /** Copies the entries of another ${noun} to this one, and returns this. */
    public ${Self} set(${Self} source) {
        ${B}Access.copy(source.block, block);
        return this;
    }

    /** Sets every entry, and returns this. */
    public ${Self} fill(${T} value) {
        ${B}Entries.fill(${B}Access.writable(block), value);
        return this;
    }

    /**
     * Sets the entries to uniformly random numbers from {@code low} up to but not including {@code high}, and returns
     * this.
     *
     * @throws IllegalArgumentException unless both are finite and {@code low} is less
     */
    public ${Self} fillUniform(RandomGenerator random, ${T} low, ${T} high) {
        ${B}Entries.generate(${B}Access.writable(block), (i, j) -> random.next${B}(low, high));
        return this;
    }

    /** Sets the entries to random numbers from the standard normal distribution, and returns this. */
    public ${Self} fillGaussian(RandomGenerator random) {
        ${B}Entries.generate(${B}Access.writable(block), (i, j) -> random.nextGaussian());
        return this;
    }

