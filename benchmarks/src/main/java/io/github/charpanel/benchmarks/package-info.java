/** Measures Charpanel beside Diozero's own drivers. Start at {@link io.github.charpanel.benchmarks.Report}. */
@NullMarked
package io.github.charpanel.benchmarks;

import org.jspecify.annotations.NullMarked;
