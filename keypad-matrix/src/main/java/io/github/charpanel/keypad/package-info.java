/** Matrix keypads, buttons and switches. Start at {@link io.github.charpanel.keypad.Keypad}. */
@NullMarked
package io.github.charpanel.keypad;

import org.jspecify.annotations.NullMarked;
