/**
 * What every part stands on: wires, the networks that join them, one lock and timeline, the faults and the counts. It uses no
 * other room, and of the exported types only {@code Fault}.
 */
@NullMarked
package io.github.charpanel.board.simulator.circuit;

import org.jspecify.annotations.NullMarked;
