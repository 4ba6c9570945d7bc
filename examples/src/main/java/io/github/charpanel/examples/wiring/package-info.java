/** The wiring file. Users keep these files, so whatever is read today must be read alike for ever. */
@NullMarked
package io.github.charpanel.examples.wiring;

import org.jspecify.annotations.NullMarked;
