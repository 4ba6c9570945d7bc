/**
 * What a program declares: items, what they do, and the limits on them. Immutable. Of this module it uses only the
 * exported types that the program's own code is given.
 */
@NullMarked
package io.github.charpanel.menu.tree;

import org.jspecify.annotations.NullMarked;
