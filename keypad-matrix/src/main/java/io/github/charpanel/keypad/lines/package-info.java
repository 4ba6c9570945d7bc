/** The first layer: wires that can be driven and read, on pins or on an expander. Not API. */
@NullMarked
package io.github.charpanel.keypad.lines;

import org.jspecify.annotations.NullMarked;
