/** A wiring file, opened as a board, an LCD and a keypad. It may use {@code hookup} and {@code file}. */
@NullMarked
package io.github.charpanel.panel;

import org.jspecify.annotations.NullMarked;
