/** An expander that an LCD and keys can share, for both drivers. May use the API and {@code claims}. Not API. */
@NullMarked
package io.github.charpanel.board.expanders;

import org.jspecify.annotations.NullMarked;
