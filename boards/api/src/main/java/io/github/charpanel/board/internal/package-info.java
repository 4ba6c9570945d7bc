/** Bookkeeping that Charpanel's own modules share. Not API. */
@NullMarked
package io.github.charpanel.board.internal;

import org.jspecify.annotations.NullMarked;
