<#assign Diagonal = "Vec${[C, R]?min}${f}">
    /** The matrix of all zeros. */
    public static final ${Self} ZERO = new ${Self}(${each(cs, "0")});

    /** The matrix with ones on its diagonal and zeros elsewhere<#if square || affineIn != 0>, which changes nothing</#if>. */
    public static final ${Self} IDENTITY = ${matrix(identityEntry)};

<#function columnEntry c r><#return "c${c}.${axes(R)[r]}()"></#function>
    /** Returns the matrix with these columns. */
    public static ${Self} ofColumns(${each(0..<C, "${Column} c#")}) {
        return ${matrix(columnEntry)};
    }

<#function rowEntry c r><#return "r${r}.${axes(C)[c]}()"></#function>
    /** Returns the matrix with these rows. */
    public static ${Self} ofRows(${each(0..<R, "${Row} r#")}) {
        return ${matrix(rowEntry)};
    }

<#function diagonalEntry c r><#return (c == r)?then("diagonal.${axes(4)[r]}()", "0")></#function>
    /** Returns the matrix with this diagonal and zeros elsewhere. */
    public static ${Self} ofDiagonal(${Diagonal} diagonal) {
        return ${matrix(diagonalEntry)};
    }

