<#include "/lib/common.ftl">
<#include "glsl/lifting.ftl">
<@source name="dev.vecbridge.math.Glsl">
<#include "imports.ftl">

/**
 * The built-in functions of GLSL 4.60, sections 8.1 to 8.8, under their own names: {@code import static
 * dev.vecbridge.math.Glsl.*} and shader code reads almost as it did.
 *
 * <p>Angles here are bare radians, as in a shader. Each function also exists for {@code double}, even where GLSL's
 * doesn't. An {@code int} holds the bits of a {@code uint}; where the two differ, the form for {@code uint} ends in
 * {@code Unsigned}. Where GLSL leaves a result undefined, it is what IEEE 754 or {@link Math} gives, and NaN in gives
 * NaN out.
 */
public final class Glsl {
    private Glsl() {}

<#include "glsl/constructors.ftl">
<#include "glsl/transcendental.ftl">
<#include "glsl/common.ftl">
<#include "glsl/packing.ftl">
<#include "glsl/geometric.ftl">
<#include "glsl/matrix.ftl">
<#include "glsl/relational.ftl">
<#include "glsl/integer.ftl">
}
</@source>
