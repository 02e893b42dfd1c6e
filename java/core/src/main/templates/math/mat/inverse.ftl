    /**
     * Returns the inverse. There is no cut-off: a matrix of any scale is inverted unless it is exactly singular. A NaN
     * or infinite entry gives a matrix of NaNs.
     *
     * @throws SingularMatrixException if the determinant is exactly zero
     */
    public ${Self} inverse() {
        return Inverse${n}${f}.of(this);
    }

    /**
     * Returns the matrix that transforms normals: the inverse transpose<#if n == 4> of the upper left 3×3 block</#if>.
     *
     * @throws SingularMatrixException if there is none
     */
    public Mat3${f} normalMatrix() {
        return ${(n == 4)?then("toMat3().", "")}inverse().transpose();
    }

