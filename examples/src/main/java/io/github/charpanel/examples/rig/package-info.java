/** What an example needs, how that is hooked up, and the open devices. */
@NullMarked
package io.github.charpanel.examples.rig;

import org.jspecify.annotations.NullMarked;
