/**
 * The client of a panel's remote socket. It copies the panel onto the simulator, so that it is drawn and worked as any
 * simulated panel is. Start at {@link io.github.charpanel.board.terminal.attach.Viewer}. Not API.
 */
@NullMarked
package io.github.charpanel.board.terminal.attach;

import org.jspecify.annotations.NullMarked;
