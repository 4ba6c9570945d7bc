package jdk.dio;

/** Says which device to open, and how. */
public interface DeviceConfig<P> {}
