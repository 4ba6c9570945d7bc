/** Results, and how they are written. Uses nothing else of the benchmarks. */
@NullMarked
package io.github.charpanel.benchmarks.tables;

import org.jspecify.annotations.NullMarked;
