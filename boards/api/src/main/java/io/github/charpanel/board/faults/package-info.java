/** Reporting the faults of background work, for boards and drivers. May use only the API. Not API. */
@NullMarked
package io.github.charpanel.board.faults;

import org.jspecify.annotations.NullMarked;
