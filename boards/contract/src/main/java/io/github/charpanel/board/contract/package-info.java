/** Stand-ins that put Diozero and jdk.dio over a simulated board. Not published. */
@NullMarked
package io.github.charpanel.board.contract;

import org.jspecify.annotations.NullMarked;
