/**
 * The I2C and SPI buses, and the expanders that turn their bytes into wires. It uses only {@code circuit}.
 */
@NullMarked
package io.github.charpanel.board.simulator.bus;

import org.jspecify.annotations.NullMarked;
