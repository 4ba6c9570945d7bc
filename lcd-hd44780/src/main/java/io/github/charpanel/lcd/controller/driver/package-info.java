/**
 * Drives the controllers: starts them, records what they hold and should hold, and sends the difference in time. Start
 * at {@link io.github.charpanel.lcd.controller.driver.Driver}. It may use {@code controller} and {@code bus}. Not API.
 */
@NullMarked
package io.github.charpanel.lcd.controller.driver;

import org.jspecify.annotations.NullMarked;
