/** A board, through the Device I/O API. May use board-api and jdk.dio. Start at {@link io.github.charpanel.board.jdkdio.JdkDioBoard}. */
@NullMarked
package io.github.charpanel.board.jdkdio;

import org.jspecify.annotations.NullMarked;
