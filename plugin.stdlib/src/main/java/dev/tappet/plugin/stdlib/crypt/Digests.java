package dev.tappet.plugin.stdlib.crypt;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The hash algorithms by their $CALG_ numbers. */
final class Digests {
    static final int MD5 = 0x8003;

    private Digests() {}

    static MessageDigest create(int algorithm) throws CryptFailure {
        try {
            return switch (algorithm) {
                case 0x8001 -> MessageDigest.getInstance("MD2");
                case 0x8002 -> new Md4();
                case MD5 -> MessageDigest.getInstance("MD5");
                case 0x8004 -> MessageDigest.getInstance("SHA-1");
                case 0x800C -> MessageDigest.getInstance("SHA-256");
                case 0x800D -> MessageDigest.getInstance("SHA-384");
                case 0x800E -> MessageDigest.getInstance("SHA-512");
                default -> throw new CryptFailure(10, CryptFailure.BAD_ALGORITHM);
            };
        } catch (NoSuchAlgorithmException e) {
            throw new CryptFailure(10, CryptFailure.BAD_ALGORITHM);
        }
    }
}
