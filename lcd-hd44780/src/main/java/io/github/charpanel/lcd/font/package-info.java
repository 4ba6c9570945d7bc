/**
 * What characters look like, whatever the panel: their dots, their lookalikes in other scripts, and what can stand in for
 * them. It may use nothing else. Not API.
 */
@NullMarked
package io.github.charpanel.lcd.font;

import org.jspecify.annotations.NullMarked;
