/**
 * The third layer: removes ghost keys and bounce from scans. It may use {@code scan}, for its results. It is told the
 * time, and never waits. Not API.
 */
@NullMarked
package io.github.charpanel.keypad.filter;

import org.jspecify.annotations.NullMarked;
