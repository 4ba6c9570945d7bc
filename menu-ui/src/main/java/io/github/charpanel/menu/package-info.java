/** Menus, a home screen, alerts and sleep for a front panel. */
@NullMarked
package io.github.charpanel.menu;

import org.jspecify.annotations.NullMarked;
