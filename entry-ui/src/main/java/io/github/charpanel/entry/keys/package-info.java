/**
 * What keys mean, in fields and in menus: bindings, and the gestures that turn key events into digits and actions.
 *
 * <p>May use key events and {@code Action}. It knows no editor and no device: time is passed in.
 */
@NullMarked
package io.github.charpanel.entry.keys;

import org.jspecify.annotations.NullMarked;
