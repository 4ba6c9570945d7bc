/** The ways to reach a controller: pins, backpacks, or a bus of your own. */
@NullMarked
package io.github.charpanel.lcd.bus;

import org.jspecify.annotations.NullMarked;
