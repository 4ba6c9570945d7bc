/** What the boards that run on Linux share: its device files and its lines. May use the API and {@code claims}. Not API. */
@NullMarked
package io.github.charpanel.board.kernel;

import org.jspecify.annotations.NullMarked;
