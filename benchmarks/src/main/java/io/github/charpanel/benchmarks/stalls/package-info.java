/** What stalls of the whole program do to typed codes: how often the keypad warns without need, and how often it should have. */
@NullMarked
package io.github.charpanel.benchmarks.stalls;

import org.jspecify.annotations.NullMarked;
