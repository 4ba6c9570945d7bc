/**
 * A board, through the kernel's GPIO character device, i2c-dev and spidev. May use board-api and JNA. Start at {@link
 * io.github.charpanel.board.linux.LinuxBoard}.
 */
@NullMarked
package io.github.charpanel.board.linux;

import org.jspecify.annotations.NullMarked;
