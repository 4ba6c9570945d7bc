/** A long run with accidents. Uses {@code rigs} and {@code tables}. */
@NullMarked
package io.github.charpanel.benchmarks.soak;

import org.jspecify.annotations.NullMarked;
