/**
 * The last layer: contacts become keys, keys become events, and events reach the application. It may use {@code
 * filter}, the readings of {@code scan}, and the board's clock, workers and exceptions. Of the exported package it may
 * use only the values {@code KeyMap} and {@code KeyEvent}. Not API.
 */
@NullMarked
package io.github.charpanel.keypad.events;

import org.jspecify.annotations.NullMarked;
