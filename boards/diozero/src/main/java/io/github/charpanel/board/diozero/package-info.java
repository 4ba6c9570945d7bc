/** A Linux board, through Diozero. May use board-api and Diozero. Start at {@link io.github.charpanel.board.diozero.DiozeroBoard}. */
@NullMarked
package io.github.charpanel.board.diozero;

import org.jspecify.annotations.NullMarked;
