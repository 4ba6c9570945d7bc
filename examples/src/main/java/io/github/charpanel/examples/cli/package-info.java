/** From a command line to an exit status: parsing, running, stopping and reporting mistakes. */
@NullMarked
package io.github.charpanel.examples.cli;

import org.jspecify.annotations.NullMarked;
