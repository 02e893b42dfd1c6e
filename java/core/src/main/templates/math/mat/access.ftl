<#-- The choice among some entries. Unlike a switch, it is short enough to be inlined several times. -->
<#function choice index entries>
    <#return (0..<entries?size - 1)?map(i -> "${index} == ${i} ? ${entries[i]} : ")?join("") + entries?last>
</#function>
    /**
     * Returns one entry.
     *
     * @throws IndexOutOfBoundsException unless the row is from 0 to ${R - 1} and the column from 0 to ${C - 1}
     */
    public ${T} get(int row, int column) {
        return switch (Objects.checkIndex(column, ${C}) * ${R} + Objects.checkIndex(row, ${R})) {
<#list cs as c>
            ${c?has_next?then("case ${c?index}", "default")} -> ${c};
</#list>
        };
    }

    /**
     * Returns one row.
     *
     * @throws IndexOutOfBoundsException unless the index is from 0 to ${R - 1}
     */
    public ${Row} row(int row) {
        Objects.checkIndex(row, ${R});
        return new ${Row}(${(0..<C)?map(c -> choice("row", (0..<R)?map(r -> "c${c}r${r}")))?join(", ")});
    }

    /**
     * Returns one column.
     *
     * @throws IndexOutOfBoundsException unless the index is from 0 to ${C - 1}
     */
    public ${Column} column(int column) {
        Objects.checkIndex(column, ${C});
        return new ${Column}(${(0..<R)?map(r -> choice("column", (0..<C)?map(c -> "c${c}r${r}")))?join(", ")});
    }

    /** Returns the entries whose row and column are the same. */
    public ${Diagonal} diagonal() {
        return new ${Diagonal}(${each(0..<[C, R]?min, "c#r#")});
    }

    /**
     * Returns this matrix with one entry replaced.
     *
     * @throws IndexOutOfBoundsException unless the row is from 0 to ${R - 1} and the column from 0 to ${C - 1}
     */
    public ${Self} with(int row, int column, ${T} value) {
        return withColumn(column, column(column).with(row, value));
    }

<#list [["row", Row, R], ["column", Column, C]] as line>
    /**
     * Returns this matrix with one ${line[0]} replaced.
     *
     * @throws IndexOutOfBoundsException unless the index is from 0 to ${line[2] - 1}
     */
    public ${Self} with${line[0]?cap_first}(int index, ${line[1]} values) {
        Objects.checkIndex(index, ${line[2]});
<#assign own = line?is_first?then(3, 1)>
        return new ${Self}(${cs?map(c -> "index == ${c[own]} ? values.${axes(4)[c[4 - own]?number]}() : ${c}")?join(", ")});
    }

</#list>
<#function transposedEntry c r><#return "c${r}r${c}"></#function>
    /** Returns the matrix with rows and columns exchanged. */
    public ${matrixName(R, C, s)} transpose() {
        return ${matrixOf(R, C, transposedEntry)};
    }

