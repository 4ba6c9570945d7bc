/** What a menu costs the bus, the processor and a knob. It may use {@code rigs} and {@code tables}. */
@NullMarked
package io.github.charpanel.benchmarks.menu;

import org.jspecify.annotations.NullMarked;
