/** One small class for each example: its name, its own options and the devices that it needs. */
@NullMarked
package io.github.charpanel.examples.commands;

import org.jspecify.annotations.NullMarked;
