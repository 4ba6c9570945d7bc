/**
 * What fields and menus have in common, besides {@code keys}. It is exported to the menu module only, and is no public API.
 */
@NullMarked
package io.github.charpanel.entry.shared;

import org.jspecify.annotations.NullMarked;
