/**
 * What a program declares: items, what they do, and the limits on them. Immutable. It uses no other package of the
 * module, but for the exported {@code Task}.
 */
@NullMarked
package io.github.charpanel.menu.tree;

import org.jspecify.annotations.NullMarked;
