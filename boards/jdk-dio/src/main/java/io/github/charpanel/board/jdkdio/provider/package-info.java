/** Lets {@link java.util.ServiceLoader} find the board. May use only the board itself and the board API. Not API. */
@NullMarked
package io.github.charpanel.board.jdkdio.provider;

import org.jspecify.annotations.NullMarked;
