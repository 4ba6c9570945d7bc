package io.github.charpanel.entry;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;

/** An IPv4 address as four numbers. Nothing is looked up. */
final class Addresses {
    private Addresses() {}

    static Inet4Address join(List<Integer> numbers) {
        byte[] bytes = new byte[numbers.size()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = numbers.get(i).byteValue();
        }
        try {
            return (Inet4Address) InetAddress.getByAddress(bytes);
        } catch (UnknownHostException wrongLength) {
            throw new IllegalArgumentException(numbers + " is no address", wrongLength);
        }
    }

    static List<Integer> split(Inet4Address address) {
        List<Integer> numbers = new ArrayList<>();
        for (byte part : address.getAddress()) {
            numbers.add(Byte.toUnsignedInt(part));
        }
        return numbers;
    }
}
