/**
 * The kinds of field. Each is one editor, which checks its arguments, names its default keys, holds the input and says
 * what there is to see. A new kind is one new file here, and a factory in {@code Entry} that offers it.
 *
 * <p>May use {@code keys}, {@code Action} and the LCD's cursor shapes and measure of text.
 * It knows no device: time is passed in.
 */
@NullMarked
package io.github.charpanel.entry.editors;

import org.jspecify.annotations.NullMarked;
