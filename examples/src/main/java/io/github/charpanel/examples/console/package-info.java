/** What a run takes from its process: arguments, streams and the terminal. It uses no other package of the examples. */
@NullMarked
package io.github.charpanel.examples.console;

import org.jspecify.annotations.NullMarked;
