    /** Returns the angle to {@code other}, from 0 to 180 degrees and accurate near both; 0 if either vector is zero. */
    @Override
    public Angle angleTo(${Self} other) {
        // acos of the dot product can't tell angles below the square root of the precision from zero.
        ${Self} a = rescaled();
        ${Self} b = other.rescaled();
<#if n == 2>
        double sine = Math.abs(a.cross(b));
<#elseif n == 3>
        double sine = a.cross(b).toDouble().length();
<#else>
        Vec3d across = a.xyz().cross(b.xyz()).toDouble();
        Vec3d along = new Vec3d(${axes(3)?map(c -> area("a.", "b.", c, "w"))?join(", ")});
        double sine = new Vec2d(across.length(), along.length()).length();
</#if>
        return Angle.atan2(sine, a.dot(b));
    }

<#if n == 2>
    /** Returns the counter-clockwise angle to {@code other}, in (-180°, 180°]; 0 if either vector is zero. */
    public Angle signedAngleTo(${Self} other) {
        ${Self} a = rescaled();
        ${Self} b = other.rescaled();
        return Angle.atan2(a.cross(b), a.dot(b));
    }

    /** Returns this vector turned counter-clockwise. */
    public ${Self} rotate(Angle angle) {
        return Mat2${f}.rotation(angle).mul(this);
    }

<#elseif n == 3>
    /**
     * Returns the counter-clockwise angle to {@code other} as seen from the tip of {@code axis}, in (-180°, 180°]; 0 if
     * either vector is zero or along the axis.
     *
     * @throws IllegalArgumentException if the axis is zero
     */
    public Angle signedAngleTo(${Self} other, ${Self} axis) {
        Require.nonZero(axis.isZero(), "the axis of an angle");
        // Both are flattened and given a quarter turn by a cross product, which unlike reject() doesn't cancel.
        Vec3d pole = axis${(T == "float")?then(".toDouble()", "")}.rescaled();
        Vec3d a = pole.cross(${(T == "float")?then("toDouble().", "")}rescaled()).rescaled();
        Vec3d b = pole.cross(other${(T == "float")?then(".toDouble()", "")}.rescaled()).rescaled();
        return Angle.atan2(a.cross(b).dot(pole.normalize()), a.dot(b));
    }

</#if>
