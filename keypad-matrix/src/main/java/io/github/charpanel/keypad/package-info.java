/**
 * Matrix keypads, buttons, knobs and input devices.
 * Start at {@link io.github.charpanel.keypad.Keypad}. Its board comes from {@code
 * DiozeroBoard.open()} in {@code board-diozero}, or {@code SimulatedBoard.create()} in {@code board-simulator}.
 *
 * <p>This package checks the settings, joins the layers and decides when to scan. It may use the board and every layer.
 * Data passes through them once: {@code lines}, {@code scan}, {@code filter}, {@code events}. Input
 * devices, fed keys and joined keypads enter at {@code events}.
 */
@NullMarked
package io.github.charpanel.keypad;

import org.jspecify.annotations.NullMarked;
