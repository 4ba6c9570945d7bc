package jdk.dio.gpio;

/** An edge. */
public final class PinEvent {}
