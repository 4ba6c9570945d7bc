/**
 * A board that exists only in memory, with parts that record a fault when they are driven against their datasheets.
 * Start at {@link io.github.charpanel.board.simulator.SimulatedBoard}.
 *
 * <p>This package is the API, and assembles the parts from the packages below it, which are not exported. It uses those
 * and the board API, and nothing of the drivers that it tests.
 */
@NullMarked
package io.github.charpanel.board.simulator;

import org.jspecify.annotations.NullMarked;
