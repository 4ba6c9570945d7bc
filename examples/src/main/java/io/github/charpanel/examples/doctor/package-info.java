/** Finds and checks the hardware, and writes down its wiring. */
@NullMarked
package io.github.charpanel.examples.doctor;

import org.jspecify.annotations.NullMarked;
