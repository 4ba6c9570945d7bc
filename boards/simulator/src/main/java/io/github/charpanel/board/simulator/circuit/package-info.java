/**
 * What all simulated parts share: wires, the networks that join them, one lock and timeline, the faults and the counts.
 * It uses no other package of the simulator, and of the exported types only {@code Fault}.
 */
@NullMarked
package io.github.charpanel.board.simulator.circuit;

import org.jspecify.annotations.NullMarked;
