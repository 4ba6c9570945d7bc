/** The entry widget: digits, secrets, numbers, text and choices. Start at {@link io.github.charpanel.entry.Entry}. */
@NullMarked
package io.github.charpanel.entry;

import org.jspecify.annotations.NullMarked;
