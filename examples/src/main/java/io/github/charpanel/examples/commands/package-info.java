/** Joins each example to its options and its panel. It may use {@code apps}, {@code doctor} and {@code console}. */
@NullMarked
package io.github.charpanel.examples.commands;

import org.jspecify.annotations.NullMarked;
