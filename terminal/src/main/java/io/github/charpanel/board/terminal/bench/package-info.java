/**
 * The simulator, wired as a hookup says, with a hand to work it and an eye to read it. It uses the simulator and the
 * panel, and no other package here.
 */
@NullMarked
package io.github.charpanel.board.terminal.bench;

import org.jspecify.annotations.NullMarked;
