/** Linear algebra beside OpenBLAS, EJML and ojAlgo. */
@NullMarked
package dev.vecbridge.benchmarks.linalg;

import org.jspecify.annotations.NullMarked;
