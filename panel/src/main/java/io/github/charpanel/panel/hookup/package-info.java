/**
 * What a wiring means: every part with its defaults filled in, its pins numbered and checked against the others, ready
 * to be opened or simulated. It may use {@code file} and the drivers.
 */
@NullMarked
package io.github.charpanel.panel.hookup;

import org.jspecify.annotations.NullMarked;
