/** The applications. Each takes open devices, and knows nothing of options or of the board that it runs on. */
@NullMarked
package io.github.charpanel.examples.apps;

import org.jspecify.annotations.NullMarked;
