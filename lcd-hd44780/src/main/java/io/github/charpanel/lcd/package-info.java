/** The text layer: rows, regions, Unicode and glyphs. Start at {@link io.github.charpanel.lcd.Lcd}. */
@NullMarked
package io.github.charpanel.lcd;

import org.jspecify.annotations.NullMarked;
