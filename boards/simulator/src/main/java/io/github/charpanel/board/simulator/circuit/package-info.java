/**
 * What every part stands on: wires and their levels, one lock and timeline, the faults and the counts. It uses no
 * other room, and of the exported types only {@code Fault}.
 */
@NullMarked
package io.github.charpanel.board.simulator.circuit;

import org.jspecify.annotations.NullMarked;
