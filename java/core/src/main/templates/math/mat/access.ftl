    /**
     * Returns one entry.
     *
     * @throws IndexOutOfBoundsException unless both indices are from 0 to ${n - 1}
     */
    public ${T} get(int row, int column) {
        return switch (Objects.checkIndex(column, ${n}) * ${n} + Objects.checkIndex(row, ${n})) {
<#list cs as c>
            ${c?has_next?then("case ${c?index}", "default")} -> ${c};
</#list>
        };
    }

    /**
     * Returns one row.
     *
     * @throws IndexOutOfBoundsException unless the index is from 0 to ${n - 1}
     */
    public ${Vec} row(int row) {
        return new ${Vec}(${each(0..<n, "get(row, #)")});
    }

    /**
     * Returns one column.
     *
     * @throws IndexOutOfBoundsException unless the index is from 0 to ${n - 1}
     */
    public ${Vec} column(int column) {
        return new ${Vec}(${each(0..<n, "get(#, column)")});
    }

<#function transposedEntry c r><#return "c${r}r${c}"></#function>
    /** Returns the matrix with rows and columns exchanged. */
    public ${Self} transpose() {
        return ${matrix(transposedEntry)};
    }

<#if n == 4>
    /** Returns the upper left 3×3 block: the rotation, scale and shear. */
    public Mat3${f} toMat3() {
        return new Mat3${f}(${each(cells(3, 3), "#")});
    }

</#if>
