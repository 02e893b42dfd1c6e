/** Runs the JMH benchmarks, and prints how vecbridge compares with its peers. */
@NullMarked
package dev.vecbridge.benchmarks;

import org.jspecify.annotations.NullMarked;
