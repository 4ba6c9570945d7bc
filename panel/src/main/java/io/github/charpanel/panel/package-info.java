/** A wiring file, opened as a board, an LCD and a keypad. */
@NullMarked
package io.github.charpanel.panel;

import org.jspecify.annotations.NullMarked;
