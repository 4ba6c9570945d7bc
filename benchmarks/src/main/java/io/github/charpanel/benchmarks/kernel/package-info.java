/** The comparison on a real kernel: boots the kernel test's board and tabulates its trials. Uses {@code tables}. */
@NullMarked
package io.github.charpanel.benchmarks.kernel;

import org.jspecify.annotations.NullMarked;
