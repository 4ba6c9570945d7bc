package io.github.charpanel.lcd.text;

/**
 * What printing does at the edges of the screen.
 *
 * @param wraps whether a full row goes on in the next
 * @param wholeWords whether the unfinished word goes along
 * @param scrolls whether printing past the last row moves the screen up
 */
public record Flow(boolean wraps, boolean wholeWords, boolean scrolls) {}
