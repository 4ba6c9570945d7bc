module consumer {
    requires io.github.charpanel.entry;
    requires io.github.charpanel.board.simulator;
    // Only the README's main method needs it.
    requires static io.github.charpanel.board.diozero;
}
