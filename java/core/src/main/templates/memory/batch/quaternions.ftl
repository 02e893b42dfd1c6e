<#assign kernels = "${Kind}QuaternionKernels.FAMILY.active()">
    /** Writes the product {@code this[i] · right[i]} of each pair, and returns {@code dest}. */
    public ${Array} mul(${Array} right, ${Array} dest) {
        Access.checkInput(right, dest, Access.checkMap(this, dest));
        ${kernels}.quatMul(segment, stride, right.segment, right.stride, dest.segment, dest.stride, size);
        return dest;
    }

    /** Interpolates each pair as {@link ${Value}#slerp} does, up to rounding, and returns {@code dest}. */
    public ${Array} slerp(${Array} target, ${T} t, ${Array} dest) {
        Access.checkInput(target, dest, Access.checkMap(this, dest));
        ${kernels}.slerp(segment, stride, target.segment, target.stride, segment, 0, dest.segment, dest.stride, size, t);
        return dest;
    }

    /** As {@link #slerp(${Array}, ${T}, ${Array})}, with a {@code t} for each pair. */
    public ${Array} slerp(${Array} target, ${Kind}Array t, ${Array} dest) {
        Access.checkInput(target, dest, Access.checkMap(this, dest));
        Access.checkInput(t, dest, size);
        ${kernels}.slerp(segment, stride, target.segment, target.stride, t.segment, t.stride, dest.segment, dest.stride, size, 0);
        return dest;
    }

<#list ["Vec3", "Point3", "Normal3"] as family>
    /** Rotates each element by its own quaternion, which may have any length, and returns {@code dest}. */
    public ${family}${f}Array rotate(${family}${f}Array elements, ${family}${f}Array dest) {
        Access.checkInput(elements, dest, Access.checkMap(this, dest));
        ${kernels}.quatRotate(segment, stride, elements.segment, elements.stride, dest.segment, dest.stride, size);
        return dest;
    }

</#list>
<#list [3, 4] as side>
    /** Writes the matrix that rotates as each quaternion does, whatever its length, and returns {@code dest}. */
    public Mat${side}${f}Array toMatrix(Mat${side}${f}Array dest) {
        Access.checkMap(this, dest);
        ${kernels}.quatMatrix(${side}, segment, stride, dest.segment, dest.stride, size);
        return dest;
    }

</#list>
