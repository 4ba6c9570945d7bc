/**
 * Matrix keypads, buttons and switches. Start at {@link io.github.charpanel.keypad.Keypad}. Its board comes from {@code
 * DiozeroBoard.open()} in {@code board-diozero}, or {@code SimulatedBoard.create()} in {@code board-simulator}.
 */
@NullMarked
package io.github.charpanel.keypad;

import org.jspecify.annotations.NullMarked;
