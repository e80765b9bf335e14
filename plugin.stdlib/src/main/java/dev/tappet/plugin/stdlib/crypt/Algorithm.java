package dev.tappet.plugin.stdlib.crypt;

import dev.tappet.api.ScriptError;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.RC2ParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** The ciphers by their $CALG_ numbers. Block ciphers are chained from a zero vector, as CryptoAPI's defaults are. */
enum Algorithm {
    DES(0x6601, "DES", 8, 8),
    RC2(0x6602, "RC2", 16, 8),
    TRIPLE_DES(0x6603, "DESede", 24, 8),
    AES_128(0x660E, "AES", 16, 16),
    AES_192(0x660F, "AES", 24, 16),
    AES_256(0x6610, "AES", 32, 16),
    RC4(0x6801, "ARCFOUR", 16, 1);

    private static final int PAD_LENGTH = 64;
    private static final int SHORTEST_SHA_2 = 32;

    private final int id;
    private final String javaName;
    private final int keyLength;
    private final int blockLength;

    Algorithm(int id, String javaName, int keyLength, int blockLength) {
        this.id = id;
        this.javaName = javaName;
        this.keyLength = keyLength;
        this.blockLength = blockLength;
    }

    static Algorithm of(int id) throws CryptFailure {
        for (Algorithm algorithm : values()) {
            if (algorithm.id == id) {
                return algorithm;
            }
        }
        throw new CryptFailure(30, CryptFailure.BAD_ALGORITHM);
    }

    int blockLength() {
        return blockLength;
    }

    /** The key that {@code CryptDeriveKey} makes: the password's hash, stretched for AES and 3DES unless it is SHA-2. */
    byte[] deriveKey(byte[] password, MessageDigest digest) {
        byte[] hash = digest.digest(password);
        if (hash.length < SHORTEST_SHA_2 && (this == TRIPLE_DES || javaName.equals("AES"))) {
            hash = ByteBuffer.allocate(2 * hash.length)
                    .put(digest.digest(masked(hash, 0x36)))
                    .put(digest.digest(masked(hash, 0x5C)))
                    .array();
        }
        return Arrays.copyOf(hash, keyLength);
    }

    Cipher start(int mode, byte[] key) {
        try {
            Cipher cipher = Cipher.getInstance(this == RC4 ? javaName : javaName + "/CBC/NoPadding");
            byte[] zeros = new byte[blockLength];
            cipher.init(
                    mode,
                    new SecretKeySpec(key, javaName),
                    switch (this) {
                        case RC4 -> null;
                        case RC2 -> new RC2ParameterSpec(keyLength * Byte.SIZE, zeros);
                        default -> new IvParameterSpec(zeros);
                    });
            return cipher;
        } catch (GeneralSecurityException e) {
            throw new ScriptError("this Java runtime does not offer the cipher " + javaName, null, e);
        }
    }

    private static byte[] masked(byte[] hash, int mask) {
        byte[] bytes = Arrays.copyOf(hash, PAD_LENGTH);
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] ^= (byte) mask;
        }
        return bytes;
    }
}
