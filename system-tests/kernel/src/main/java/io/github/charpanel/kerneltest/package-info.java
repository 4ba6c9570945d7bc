/** Programs as a user would write them, for the kernel test to run. They use only the published API. */
@NullMarked
package io.github.charpanel.kerneltest;

import org.jspecify.annotations.NullMarked;
