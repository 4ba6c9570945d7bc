/**
 * The second layer: techniques that turn the levels of lines into a set of closed contacts. It may use {@code lines} and
 * the board's clock, and knows nothing of pins or expanders. Not API.
 */
@NullMarked
package io.github.charpanel.keypad.scan;

import org.jspecify.annotations.NullMarked;
