/**
 * The programs that run on the kernel test's board, a process for each trial. They use nothing else of the benchmarks,
 * and no lambda, stream or formatter, since what they load would count as the driver's time and memory.
 */
@NullMarked
package io.github.charpanel.benchmarks.kernel.trials;

import org.jspecify.annotations.NullMarked;
