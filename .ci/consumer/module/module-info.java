module consumer {
    requires io.github.charpanel.entry;
    requires io.github.charpanel.board.simulator;
    // Only the manual's main method needs it.
    requires static io.github.charpanel.board.diozero;
}
