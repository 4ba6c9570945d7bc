/** The last layers: contacts become keys, keys become events, and events reach the application. Not API. */
@NullMarked
package io.github.charpanel.keypad.events;

import org.jspecify.annotations.NullMarked;
