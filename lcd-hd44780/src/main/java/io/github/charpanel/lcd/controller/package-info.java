/** The controller layer: the datasheet's instructions, and the timing of each kind of chip. */
@NullMarked
package io.github.charpanel.lcd.controller;

import org.jspecify.annotations.NullMarked;
