package io.github.charpanel.panel.hookup;

import java.util.List;

/** What a program uses. Only that is checked in full, wired on the simulator and opened. */
public record Needs(boolean lcd, boolean inputs, List<OwnPart> parts) {}
