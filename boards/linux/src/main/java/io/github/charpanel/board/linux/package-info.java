/** Real pins and buses through the Linux kernel's own interfaces. */
@NullMarked
package io.github.charpanel.board.linux;

import org.jspecify.annotations.NullMarked;
