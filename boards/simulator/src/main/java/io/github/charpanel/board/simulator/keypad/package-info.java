/**
 * Keys and buttons: contacts that chatter, the lines that they join, and a finger. It uses {@code circuit}, and of
 * the exported types only {@code Fault.Kind}.
 */
@NullMarked
package io.github.charpanel.board.simulator.keypad;

import org.jspecify.annotations.NullMarked;
