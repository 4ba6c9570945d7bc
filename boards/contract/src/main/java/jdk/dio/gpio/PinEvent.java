package jdk.dio.gpio;

/** A stand-in for the real type. */
public final class PinEvent {}
