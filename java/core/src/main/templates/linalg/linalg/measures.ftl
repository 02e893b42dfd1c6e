<#-- A number that a matrix has. -->
<#macro measure name square doc type body>
<#list REALS as s>
<@use s/>
    /** ${doc} */
    public static <${square?then("N", "R, C")}> ${(type == "")?then(T, type)} ${name}(MatN${f}<${square?then("N, N", "R, C")}> a) {
        return ${(type == "" && square)?then(cast, "")}${body?replace("@", B)};
    }

</#list>
</#macro>
<#assign determinant = '@Lu.forSolving(@Access.square("a determinant", a.block)).determinant()'>
<#assign values = "@Svd.of(@Access.readable(a.block), false)">
<@measure "trace" true "Returns the sum of the diagonal." "" '@Norms.sum(@Access.square("a trace", a.block).diagonal(), 1)'/>
<@measure "determinant" true
    "Returns the determinant, with no overflow on the way: 0 if the matrix is singular, and 1 if it is empty."
    "" "${determinant}.value()"/>
<@measure "logAbsDeterminant" true
    "Returns the natural logarithm of the determinant's magnitude, even if that is out of range; −∞ if it is zero."
    "" "${determinant}.logAbs()"/>
<@measure "rank" false "Returns how many singular values count by the default tolerance."
    "long" "${values}.rank(@Checks.rankTolerance(a.rows(), a.columns()))"/>
<@measure "conditionNumber" false
    "Returns the largest singular value over the least: infinity if that is zero, and 1 if the matrix is empty."
    "" "${values}.conditionNumber()"/>
