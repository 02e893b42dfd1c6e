/**
 * The decompositions, written once on top of the kernels. Each works on a copy of its input on the heap, and is
 * immutable once made. Unless a class names another source, the algorithm is as in Golub and Van Loan, <i>Matrix
 * Computations</i>.
 */
@NullMarked
package dev.vecbridge.linalg.factor;

import org.jspecify.annotations.NullMarked;
