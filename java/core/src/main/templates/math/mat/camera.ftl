<#assign sides = ["left", "right", "bottom", "top"]>
<#assign sideDocs = sides?map(side -> [T, side, "the ${side} edge of the picture on the near plane"])>
<#assign nearDoc = [T, "near", "the distance to the near plane"], farDoc = [T, "far", "the distance to the far plane, which may be infinite"]>
<#list [
    ["perspective", "a symmetric perspective",
        [["Angle", "fieldOfView", "the angle from the bottom of the picture to its top"], [T, "aspect", "the picture's width divided by its height"], nearDoc, farDoc],
        "the angle is between 0 and 180 degrees, the aspect is positive, and {@code 0 < near < far}"],
    ["frustum", "an off-centre perspective", sideDocs + [nearDoc, farDoc], "opposite edges are finite and differ, and {@code 0 < near < far}"],
    ["orthographic", "a parallel", sideDocs + [[T, "near", "the distance to the near plane, negative if that is behind the eye"], [T, "far", "the distance to the far plane"]],
        "opposite edges and planes are finite and differ"]
] as lens>
<#assign parameters = lens[2] + [["ClipSpace", "clipSpace", "the conventions of the graphics API"]]>
<#assign declared = parameters?map(p -> "${p[0]} ${p[1]}")?join(", "), passed = parameters?map(p -> p[1])?join(", ")>
    /**
     * Returns ${lens[1]} projection, from a right-handed view space to {@code clipSpace}.
     *
<#list parameters as p>
     * @param ${p[1]} ${p[2]}
</#list>
     * @throws IllegalArgumentException unless ${lens[3]}
     */
    public static ${Self} ${lens[0]}(${declared}) {
        return ${lens[0]}(${passed}, DepthOrder.STANDARD);
    }

    /** Returns ${lens[1]} projection as the method without {@code depthOrder} does, but its depth may be reversed. */
    public static ${Self} ${lens[0]}(${declared}, DepthOrder depthOrder) {
        return Projection4${f}.${lens[0]}(${passed}, depthOrder);
    }

</#list>
<#assign widened = (T == "float")?then("toDouble()", "this"), ulp = (T == "float")?then("Math.ulp(1f)", "Math.ulp(1.0)")>
    /**
     * Returns where this view-projection matrix puts a point in the window: x and y in pixels, and z as the depth buffer
     * has it, from 0 to 1. A point behind the eye gets a depth outside that range.
     */
    public Point3${f} project(Point3${f} point, Viewport viewport) {
        return viewport.toWindow(${widened}.transform(point.toDouble())).to${T?cap_first}();
    }

    /**
     * Returns the point that {@link #project} takes to {@code window}. Far from the origin, rounding takes the depth's
     * digits from the matrix: the point is then on the right {@link #pickRay}, but not at the right distance.
     *
     * @throws SingularMatrixException if this matrix has no inverse
     */
    public Point3${f} unproject(Point3${f} window, Viewport viewport) {
        return viewport.unproject(${widened}, ${ulp}, window.toDouble()).to${T?cap_first}();
    }

    /**
     * Returns the ray that this view-projection matrix shows at a place in the window: {@code pickRay(cursor, viewport,
     * Ray3${f}::new)}. The far plane may be infinite, and the eye far from the origin.
     *
     * @param <R> the type of the ray
     * @param window the place, in pixels
     * @param viewport the part of the window that is drawn to
     * @param factory makes the ray from its origin on the near plane and its direction, of length 1
     * @throws SingularMatrixException if this matrix shows no single line there, or gives it no depth
     */
    public <R> R pickRay(Point2${f} window, Viewport viewport, BiFunction<Point3${f}, Vec3${f}, R> factory) {
        return viewport.pickRay(${widened}, ${ulp}, window.toDouble(), <#if T == "float">(origin, direction) -> factory.apply(origin.toFloat(), direction.toFloat())<#else>factory</#if>);
    }

