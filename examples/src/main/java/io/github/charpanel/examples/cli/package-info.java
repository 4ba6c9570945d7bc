/** From a command line to an exit status: parsing, running, stopping and reporting. It may use {@code commands} and {@code console}. */
@NullMarked
package io.github.charpanel.examples.cli;

import org.jspecify.annotations.NullMarked;
