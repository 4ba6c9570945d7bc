package jdk.dio;

import java.nio.channels.Channel;

/** An open device. */
public interface Device<P extends Device<? super P>> extends Channel {}
