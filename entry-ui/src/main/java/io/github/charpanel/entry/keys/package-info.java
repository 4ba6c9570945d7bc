/**
 * What keys mean: bindings, the gestures that turn key events into digits and actions, and whether keys may be
 * going unseen.
 *
 * <p>May use key events and {@code Action}. It knows no editor and no device: time is passed in.
 */
@NullMarked
package io.github.charpanel.entry.keys;

import org.jspecify.annotations.NullMarked;
