package jdk.dio.gpio;

/** Hears of edges. */
public interface PinListener {
    /** Called after an edge. */
    void valueChanged(PinEvent event);
}
