/** How a text that is too long for its window moves, for marquees, fields and menus. It may use nothing else. Not API. */
@NullMarked
package io.github.charpanel.lcd.scroll;

import org.jspecify.annotations.NullMarked;
