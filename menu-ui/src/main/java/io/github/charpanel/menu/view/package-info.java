/**
 * Fits the pictures of {@code navigation} to a panel of any size, and draws them. It may use {@code navigation}.
 */
@NullMarked
package io.github.charpanel.menu.view;

import org.jspecify.annotations.NullMarked;
