/** Pictures of the simulated parts: live in a terminal, and as SVG. */
@NullMarked
package io.github.charpanel.examples.panel;

import org.jspecify.annotations.NullMarked;
