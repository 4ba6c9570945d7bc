/**
 * The bus layer, with the ways to reach a controller: pins, backpacks, or a bus of your own. It may use the board, and
 * no other layer.
 */
@NullMarked
package io.github.charpanel.lcd.bus;

import org.jspecify.annotations.NullMarked;
