/**
 * Runs an open menu. {@code EventLoop} feeds {@code Navigation} with keys and time. That keeps a stack of {@code Pages},
 * each a {@code Screen}. {@code KeyRouter} takes events to the one in front, and {@code ItemActivator} does what
 * confirming an item means. It uses {@code tree} and {@code view}.
 *
 * <ul>
 *   <li>The <i>marked</i> row of a list is the selected one.
 *   <li>The <i>top</i> page is the last on the stack. The <i>front</i> page is the visible one: the top page, or a task,
 *       a notice or an alert that covers it.
 *   <li>A <i>note</i> is a few words that show for a moment in the marked row, or as a <i>banner</i> in the top row.
 *   <li>A <i>message</i> is a page from the menu, such as an error, that stays until it is dismissed.
 *   <li>An <i>alert</i> is such a page from the program. A <i>notice</i> is one that ends by itself.
 * </ul>
 */
@NullMarked
package io.github.charpanel.menu.navigation;

import org.jspecify.annotations.NullMarked;
