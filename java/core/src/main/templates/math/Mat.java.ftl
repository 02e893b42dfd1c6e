<#include "/lib/common.ftl">
<#-- A new matrix of the given type and shape, whose entry in column c and row r is entry(c, r). -->
<#function matrixOf columns rows entry>
    <#return "new ${matrixName(columns, rows, s)}(" + cells(columns, rows)?map(cell -> entry(cell[1]?number, cell[3]?number))?join(", ") + ")">
</#function>
<#function matrix entry><#return matrixOf(C, R, entry)></#function>
<#function identityEntry c r><#return (c == r)?then("1", "0")></#function>
<#function shearFactors d>
    <#return (d == 2)?then(["xPerY", "yPerX"], ["xPerY", "xPerZ", "yPerX", "yPerZ", "zPerX", "zPerY"])>
</#function>
<#assign relatives = REALS + [INT]>
<#list relatives as element>
<#list 2..4 as columnCount>
<#list 2..4 as rowCount>
<#assign s = element, C = columnCount, R = rowCount, T = s.type, f = s.suffix, cs = cells(C, R), square = C == R>
<#assign Self = matrixName(C, R, s), family = Self[0..<Self?length - 1], Column = "Vec${R}${f}", Row = "Vec${C}${f}">
<#-- The dimension of the space that this shape maps linearly, and the one it maps with a translation; 0 for none. -->
<#assign linearIn = (s.real && square && C < 4)?then(C, 0), affineIn = (s.real && C != 2 && (square || C == R + 1))?then(C - 1, 0)>
<@source name="dev.vecbridge.math.${Self}">
<#include "imports.ftl">

/**
 * An immutable matrix of ${C} columns and ${R} rows that acts on column vectors. The components, and so the constructor's
 * arguments, are in column-major order.<#if !s.real> Its arithmetic wraps on overflow, as Java's does.</#if>
<#if affineIn != 0 && !square>
 *
 * <p>It also serves as an affine transform in ${affineIn}D: a {@link Mat${C}${f}} without its constant bottom row.
<#elseif affineIn == 2>
 *
 * <p>It serves both as a linear map in 3D and as a homogeneous transform in 2D; the arguments' types tell which.
</#if>
 *
<#list cs as c>
 * @param ${c} column ${c[1]}, row ${c[3]}
</#list>
 */
public record ${Self}(${each(cs, "${T} #")}) implements Serializable {
<#include "mat/creation.ftl">
<#if linearIn != 0>
<#include "mat/linear.ftl">
</#if>
<#if affineIn != 0>
<#include "mat/placement.ftl">
</#if>
<#if affineIn == 3>
<#include "mat/view.ftl">
<#if square>
<#include "mat/camera.ftl">
</#if>
</#if>
<#include "mat/access.ftl">
<#include "mat/arithmetic.ftl">
<#include "mat/products.ftl">
<#if square>
<#include "mat/determinant.ftl">
<#if s.real>
<#include "mat/inverse.ftl">
</#if>
</#if>
<#if affineIn != 0>
<#include "mat/affine.ftl">
</#if>
<#include "mat/transform.ftl">
<#if s.real>
<#include "tuple/closeness.ftl">
</#if>
<#include "mat/resize.ftl">
<#include "tuple/conversions.ftl">
<#include "tuple/arrays.ftl">
<#include "tuple/text.ftl">

    /** Returns the rows, one to a line, with the decimal points of each column aligned. */
    public String toPrettyString() {
        return Printer.table(${R}, ${C}, (row, column) -> String.valueOf(get(row, column)));
    }
}
</@source>
</#list>
</#list>
</#list>
