package jdk.dio.gpio;

/** A stand-in for the real type. */
public interface PinListener {
    /** Called for each edge that the trigger selects. */
    void valueChanged(PinEvent event);
}
