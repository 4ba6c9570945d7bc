/** What the drivers need from a board. Uses no other package. Start at {@link io.github.charpanel.board.Board}. */
@NullMarked
package io.github.charpanel.board;

import org.jspecify.annotations.NullMarked;
