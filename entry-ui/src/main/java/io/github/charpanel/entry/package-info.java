/**
 * The entry widget: digits, secrets, numbers, text, choices and values in parts. Start at
 * {@link io.github.charpanel.entry.Entry}.
 *
 * <p>Behind this API, a field's editing state passes events through {@code keys} to one of the {@code editors}, which
 * the {@code view} draws. This package may use all three. The editing state uses no device.
 */
@NullMarked
package io.github.charpanel.entry;

import org.jspecify.annotations.NullMarked;
