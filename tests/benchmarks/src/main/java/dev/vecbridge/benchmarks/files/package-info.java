/** Reading files. */
@NullMarked
package dev.vecbridge.benchmarks.files;

import org.jspecify.annotations.NullMarked;
