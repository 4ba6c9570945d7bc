/**
 * Turns the key events of any input into the four commands of a menu. It uses no other package of the module.
 */
@NullMarked
package io.github.charpanel.menu.keys;

import org.jspecify.annotations.NullMarked;
