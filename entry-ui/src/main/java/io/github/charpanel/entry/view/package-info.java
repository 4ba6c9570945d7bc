/**
 * Lays a prompt, an editor and a message out in a region, and scrolls them.
 *
 * <p>May use {@code editors} and the LCD. It knows nothing of keys.
 */
@NullMarked
package io.github.charpanel.entry.view;

import org.jspecify.annotations.NullMarked;
