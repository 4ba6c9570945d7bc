/**
 * Tests an application on the panel that its wiring file describes; start at {@link
 * io.github.charpanel.board.terminal.TestPanel}. It uses {@code bench}, and nothing that needs JLine.
 */
@NullMarked
package io.github.charpanel.board.terminal;

import org.jspecify.annotations.NullMarked;
