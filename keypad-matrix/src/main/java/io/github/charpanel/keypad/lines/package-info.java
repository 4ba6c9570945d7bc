/**
 * The first layer: wires that can be driven and read, on pins or on an expander. It alone touches a device. It may use
 * the board, and no other package of the keypad. Not API.
 */
@NullMarked
package io.github.charpanel.keypad.lines;

import org.jspecify.annotations.NullMarked;
