/**
 * The boards called {@code terminal} and {@code simulator}, in real time. It uses {@code live} and {@code bench}.
 */
@NullMarked
package io.github.charpanel.board.terminal.providers;

import org.jspecify.annotations.NullMarked;
