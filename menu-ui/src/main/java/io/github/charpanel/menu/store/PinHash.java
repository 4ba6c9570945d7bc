package io.github.charpanel.menu.store;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** A PIN as it is stored: {@code pbkdf2-sha256:ROUNDS:SALT:HASH}, the last two in hexadecimal. */
public final class PinHash {
    /** No number of rounds protects four digits from someone who has the file, so this is what a slow board can do quickly. */
    private static final int ROUNDS = 1000;

    private static final int SALT_BYTES = 16;
    private static final int HASH_BITS = 256;
    private static final Pattern FORM =
            Pattern.compile("pbkdf2-sha256:([1-9]\\d{0,4}):(\\p{XDigit}{32}):(\\p{XDigit}{64})");
    private static final HexFormat HEX = HexFormat.of();

    private PinHash() {}

    /** Hashes a PIN with a new salt. */
    public static String of(char[] pin) {
        byte[] salt = new byte[SALT_BYTES];
        new SecureRandom().nextBytes(salt);
        return "pbkdf2-sha256:" + ROUNDS + ":" + HEX.formatHex(salt) + ":" + HEX.formatHex(hash(pin, salt, ROUNDS));
    }

    /** Returns this text if it is a hash, and throws {@link IllegalArgumentException} if it is not. */
    public static String check(String text) {
        return parse(text).group();
    }

    /** Returns whether this is the hash of this PIN. */
    public static boolean matches(String text, char[] pin) {
        Matcher parts = parse(text);
        byte[] hash = hash(pin, HEX.parseHex(parts.group(2)), Integer.parseInt(parts.group(1)));
        return MessageDigest.isEqual(hash, HEX.parseHex(parts.group(3)));
    }

    private static Matcher parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("this is not the hash of a PIN, which only the program can write");
        }
        return parts;
    }

    private static byte[] hash(char[] pin, byte[] salt, int rounds) {
        PBEKeySpec input = new PBEKeySpec(pin, salt, rounds, HASH_BITS);
        try {
            return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(input)
                    .getEncoded();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java cannot compute PBKDF2 with SHA-256", e);
        } finally {
            input.clearPassword();
        }
    }
}
