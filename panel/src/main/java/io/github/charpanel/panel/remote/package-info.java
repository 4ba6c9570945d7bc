/**
 * Serves a panel's screen on a Unix socket, and takes keys from it. Start at {@link
 * io.github.charpanel.panel.remote.RemoteServer}. It may use {@code file}. Not API.
 */
@NullMarked
package io.github.charpanel.panel.remote;

import org.jspecify.annotations.NullMarked;
