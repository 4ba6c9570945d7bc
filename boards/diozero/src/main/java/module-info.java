/** Real pins and buses through Diozero. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"}) // Diozero's manifest fixes its name.
module io.github.charpanel.board.diozero {
    requires transitive io.github.charpanel.board;
    requires transitive diozero.core;
    // Diozero needs it, and as an automatic module cannot say so.
    requires org.tinylog.api;
    requires static org.jspecify;

    exports io.github.charpanel.board.diozero;

    provides io.github.charpanel.board.BoardProvider with
            io.github.charpanel.board.diozero.provider.DiozeroBoardProvider;
}
