package io.github.charpanel.examples.cli;

import io.github.charpanel.board.Board;
import io.github.charpanel.examples.options.Options;
import io.github.charpanel.examples.panel.Tty;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * All that a run takes from its process, so that a test can run a command line in its own.
 *
 * @param interactive whether standard input and output are both a terminal
 * @param terminal takes over the terminal, if there is one to draw on
 * @param realBoard opens what {@code --board diozero} means
 */
public record Host(
        InputStream in,
        PrintWriter out,
        PrintWriter err,
        BooleanSupplier interactive,
        Supplier<Optional<Tty>> terminal,
        Function<Options, Board> realBoard) {}
