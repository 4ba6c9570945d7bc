/** The machinery of the controller layer, which the text layer shares. Not API. */
@NullMarked
package io.github.charpanel.lcd.internal;

import org.jspecify.annotations.NullMarked;
