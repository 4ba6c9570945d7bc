/** The syntax of a wiring file, its names and how their values are written. It uses only the drivers' value types. */
@NullMarked
package io.github.charpanel.panel.file;

import org.jspecify.annotations.NullMarked;
