/**
 * Where the person is: a stack of pages under any alerts, with the locks and the idle time. Events and time go in, and
 * a picture comes out. It may use {@code tree} and {@code keys}, and no device, thread or clock.
 */
@NullMarked
package io.github.charpanel.menu.navigation;

import org.jspecify.annotations.NullMarked;
