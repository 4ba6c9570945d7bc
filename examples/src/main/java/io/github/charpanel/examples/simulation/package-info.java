/** The simulated parts behind a run, and the hand that works them. */
@NullMarked
package io.github.charpanel.examples.simulation;

import org.jspecify.annotations.NullMarked;
