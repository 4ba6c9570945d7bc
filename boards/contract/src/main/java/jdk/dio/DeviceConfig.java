package jdk.dio;

/** A stand-in for the real type. */
public interface DeviceConfig<P> {}
