/**
 * The text layer: sets Unicode into cells, gives glyphs their slots, and says what each controller should hold. Start at
 * {@link io.github.charpanel.lcd.text.TextLayer}. It may use {@code controller.driver}, and no bus or board. Not API.
 */
@NullMarked
package io.github.charpanel.lcd.text;

import org.jspecify.annotations.NullMarked;
