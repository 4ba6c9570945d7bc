/**
 * A board that exists only in memory, with parts that object when they are driven against their datasheets. Start at
 * {@link io.github.charpanel.board.simulator.SimulatedBoard}.
 */
@NullMarked
package io.github.charpanel.board.simulator;

import org.jspecify.annotations.NullMarked;
