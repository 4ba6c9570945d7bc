/** The simulator, wired as a wiring file says: drawn live in a terminal, or at hand in a test. */
@NullMarked
package io.github.charpanel.board.terminal;

import org.jspecify.annotations.NullMarked;
