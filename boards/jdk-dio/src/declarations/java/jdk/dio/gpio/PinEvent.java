package jdk.dio.gpio;

/** An edge. */
public class PinEvent {
    private PinEvent() {}
}
