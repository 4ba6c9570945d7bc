/** The boards, wirings and text that both drivers are given. Uses nothing else of the benchmarks. */
@NullMarked
package io.github.charpanel.benchmarks.rigs;

import org.jspecify.annotations.NullMarked;
