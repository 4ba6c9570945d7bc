/** The settings file: its format, its lock, and writing that survives a power cut. It uses no other package. */
@NullMarked
package io.github.charpanel.menu.store;

import org.jspecify.annotations.NullMarked;
