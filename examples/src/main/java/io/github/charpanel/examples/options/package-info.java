/** The options that all examples share, and how their values are written. */
@NullMarked
package io.github.charpanel.examples.options;

import org.jspecify.annotations.NullMarked;
