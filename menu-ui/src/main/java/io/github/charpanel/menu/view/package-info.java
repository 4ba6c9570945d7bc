/**
 * Lays out lists, questions, tasks and messages as rows of text, for a panel of any size. It draws nothing.
 */
@NullMarked
package io.github.charpanel.menu.view;

import org.jspecify.annotations.NullMarked;
