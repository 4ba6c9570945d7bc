/** The examples jar. The applications themselves are in {@link io.github.charpanel.examples.apps}. */
@NullMarked
package io.github.charpanel.examples;

import org.jspecify.annotations.NullMarked;
