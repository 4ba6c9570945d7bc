/** Stand-ins that put Diozero and jdk.dio over a simulated board. May use the boards. Not published. */
@NullMarked
package io.github.charpanel.board.contract;

import org.jspecify.annotations.NullMarked;
