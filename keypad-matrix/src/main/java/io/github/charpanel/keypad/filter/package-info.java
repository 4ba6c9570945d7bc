/** The third layer: removes phantoms and bounce from readings. Not API. */
@NullMarked
package io.github.charpanel.keypad.filter;

import org.jspecify.annotations.NullMarked;
