<#assign kind = {"Point3": "POINTS", "Vec3": "VECTORS", "Normal3": "NORMALS"}[e.family]>
    /**
     * Transforms each element by the sum of four bones times their weights (linear-blend skinning), and returns
     * {@code dest}. The weights are used as they are, and the bones' bottom rows are ignored.
<#if kind == "NORMALS">
     * A normal goes through the inverse transpose of that sum and isn't normalized; it is NaN if the sum is singular.
</#if>
     *
     * @param bones the matrices, at most {@link Integer#MAX_VALUE}, which may share no byte with {@code dest}
     * @param joints for each element, the indices of its four bones
     * @param weights for each element, how much each of those counts
     * @throws IndexOutOfBoundsException if a joint names no bone, even with a weight of zero
     */
    public ${Array} skin(Mat4${f}Array bones, Vec4iArray joints, Vec4${f}Array weights, ${Array} dest) {
        Access.checkInput(weights, dest, Access.checkMap(this, dest));
        int last = Indices.checkJoints(joints, bones, dest, size);
        ${Kind}SkinKernels.FAMILY.active().skin(${Kind}SkinKernels.${kind}, bones.segment, bones.stride, last, joints.segment, joints.stride, weights.segment, weights.stride, segment, stride, dest.segment, dest.stride, size);
        return dest;
    }

