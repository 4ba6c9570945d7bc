/**
 * Draws a simulation in a terminal, and works it from the keyboard. It uses {@code bench}, and is alone in using JLine.
 */
@NullMarked
package io.github.charpanel.board.terminal.live;

import org.jspecify.annotations.NullMarked;
