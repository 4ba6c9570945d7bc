/**
 * Runs an open menu. {@code EventLoop} feeds {@code Navigation} with keys and time. That keeps a stack of {@code Pages},
 * each a {@code Screen}; {@code Keys} takes events to the one in front, and {@code Effects} does what confirming an item
 * means. It uses {@code tree} and {@code view}.
 */
@NullMarked
package io.github.charpanel.menu.navigation;

import org.jspecify.annotations.NullMarked;
