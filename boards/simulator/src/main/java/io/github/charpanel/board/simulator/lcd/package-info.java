/**
 * The LCD chip, from its pins or its own I2C through the controller to the display. It uses {@code circuit} and
 * {@code bus}, and of the exported types only {@code Fault.Kind} and {@code SimulatedChip}.
 */
@NullMarked
package io.github.charpanel.board.simulator.lcd;

import org.jspecify.annotations.NullMarked;
