/** The second layer: techniques that turn the levels of lines into a reading of contacts. Not API. */
@NullMarked
package io.github.charpanel.keypad.scan;

import org.jspecify.annotations.NullMarked;
