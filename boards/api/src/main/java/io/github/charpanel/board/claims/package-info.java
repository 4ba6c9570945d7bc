/** Who owns which pin or address, and closing them in order, for every board. May use the API and {@code faults}. Not API. */
@NullMarked
package io.github.charpanel.board.claims;

import org.jspecify.annotations.NullMarked;
