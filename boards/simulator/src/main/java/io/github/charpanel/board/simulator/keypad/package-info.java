/**
 * Keys, buttons and knobs: contacts that bounce, and the typist and the shaft that move them. It uses only {@code
 * circuit}.
 */
@NullMarked
package io.github.charpanel.board.simulator.keypad;

import org.jspecify.annotations.NullMarked;
