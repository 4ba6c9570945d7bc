package jdk.dio;

import java.nio.channels.Channel;

/** A stand-in for the real type. */
public interface Device<P extends Device<? super P>> extends Channel {}
