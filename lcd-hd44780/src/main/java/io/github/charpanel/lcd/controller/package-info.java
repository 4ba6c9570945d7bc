/**
 * The controller layer: the datasheet's instructions, and the timing of each kind of chip. It may use {@code bus}. Its
 * two sealed interfaces are implemented in {@code controller.driver}.
 */
@NullMarked
package io.github.charpanel.lcd.controller;

import org.jspecify.annotations.NullMarked;
