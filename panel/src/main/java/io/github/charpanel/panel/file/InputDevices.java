package io.github.charpanel.panel.file;

import io.github.charpanel.keypad.NavKey;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the values of {@code input-device} and {@code input-keys}. */
public final class InputDevices {
    /** The one name that may be given more than once. Its values then form one list. */
    public static final String NAME = "input-device";

    private static final int MOST_DEVICES = 16;
    private static final int HIGHEST_CODE = 0x2FF;
    private static final String KEYS_REMEDY =
            "give CODE=KEY,... with Linux's codes from 1 to 767, and one character or a name such as select for each key";

    private InputDevices() {}

    /** Reads paths and names. Only commas separate them, since a name may hold spaces. */
    public static List<String> list(String text) {
        List<String> devices = new ArrayList<>();
        for (String item : text.split(",", -1)) {
            String device = item.strip();
            if (device.isEmpty() || devices.size() == MOST_DEVICES) {
                throw Values.bad(
                        text, "give up to " + MOST_DEVICES + " paths or names, such as Number Pad, with commas");
            }
            if (devices.contains(device)) {
                throw Values.bad(device, "it is given twice; tell two devices of one name apart by their paths");
            }
            devices.add(device);
        }
        return devices;
    }

    /** Reads {@code 116=select,30=A}. A key is a {@link Character} or a {@link NavKey}. */
    public static Map<Integer, Object> keys(String text) {
        Map<Integer, Object> keys = new LinkedHashMap<>();
        for (String item : text.split(",", -1)) {
            int equals = item.indexOf('=');
            String code = item.substring(0, Math.max(0, equals)).strip();
            String key = item.substring(equals + 1).strip();
            int number = Values.isDigits(code, 3) ? Integer.parseInt(code) : 0;
            if (number < 1 || number > HIGHEST_CODE || key.isEmpty()) {
                throw Values.bad(text, KEYS_REMEDY);
            }
            Object meaning = key.length() == 1 ? Character.valueOf(key.charAt(0)) : Values.choice(NavKey.values(), key);
            if (keys.put(number, meaning) != null) {
                throw Values.bad(text, "code " + number + " is given twice; keep one");
            }
        }
        return keys;
    }

    static String spellKeys(String text) {
        List<String> pairs = new ArrayList<>();
        keys(text)
                .forEach((code, key) ->
                        pairs.add(code + "=" + (key instanceof NavKey named ? Values.name(named) : key)));
        return String.join(",", pairs);
    }
}
