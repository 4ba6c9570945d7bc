/**
 * Menus, a home screen, alerts and sleep. Start at {@link io.github.charpanel.menu.Menu}.
 *
 * <p>Behind this API, {@code keys} and time move the {@code navigation} through a {@code tree} of items, and the {@code
 * view} draws where it stands. This package may use all four, and alone reads the keypad or starts a thread.
 */
@NullMarked
package io.github.charpanel.menu;

import org.jspecify.annotations.NullMarked;
