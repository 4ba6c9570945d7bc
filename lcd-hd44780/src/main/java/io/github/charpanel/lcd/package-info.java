/**
 * The display as an application sees it: rows, regions, Unicode and glyphs. Start at {@link
 * io.github.charpanel.lcd.Lcd}. Its board comes from {@code DiozeroBoard.open()} in {@code board-diozero}, or {@code
 * SimulatedBoard.create()} in {@code board-simulator}.
 *
 * <p>It may use the text, controller and bus layers, and none of them uses it.
 */
@NullMarked
package io.github.charpanel.lcd;

import org.jspecify.annotations.NullMarked;
