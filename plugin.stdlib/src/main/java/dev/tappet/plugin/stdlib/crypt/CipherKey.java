package dev.tappet.plugin.stdlib.crypt;

import dev.tappet.api.value.Secret;
import dev.tappet.api.value.Values;
import java.security.MessageDigest;
import java.util.Arrays;
import javax.crypto.Cipher;
import org.jspecify.annotations.Nullable;

/** A derived key. A message may come in pieces of whole blocks; its last piece is padded and starts the chain afresh. */
final class CipherKey {
    private final Algorithm algorithm;
    private final byte[] key;
    private @Nullable Cipher encrypting;
    private @Nullable Cipher decrypting;

    CipherKey(Object password, int algorithm, int hashAlgorithm) throws CryptFailure {
        MessageDigest digest = Digests.create(hashAlgorithm);
        this.algorithm = Algorithm.of(algorithm);
        Object plain = password instanceof Secret ? Secret.reveal(password) : password;
        this.key = this.algorithm.deriveKey(Values.toBinary(plain).toByteArray(), digest);
    }

    byte[] encrypt(byte[] piece, boolean last) throws CryptFailure {
        int block = algorithm.blockLength();
        byte[] input = piece;
        if (last && block > 1) {
            int padding = block - piece.length % block;
            input = Arrays.copyOf(piece, piece.length + padding);
            Arrays.fill(input, piece.length, input.length, (byte) padding);
        } else if (piece.length % block != 0) {
            throw new CryptFailure(50, CryptFailure.BAD_DATA);
        }
        Cipher cipher = encrypting == null ? algorithm.start(Cipher.ENCRYPT_MODE, key) : encrypting;
        encrypting = last ? null : cipher;
        return input.length == 0 ? input : cipher.update(input);
    }

    byte[] decrypt(byte[] piece, boolean last) throws CryptFailure {
        int block = algorithm.blockLength();
        Cipher cipher = decrypting == null ? algorithm.start(Cipher.DECRYPT_MODE, key) : decrypting;
        decrypting = last ? null : cipher;
        if (piece.length % block != 0) {
            throw undecipherable();
        }
        byte[] output = piece.length == 0 ? piece : cipher.update(piece);
        return last && block > 1 ? unpadded(output, block) : output;
    }

    private static byte[] unpadded(byte[] bytes, int block) throws CryptFailure {
        int padding = bytes.length == 0 ? 0 : bytes[bytes.length - 1];
        if (padding < 1 || padding > block) {
            throw undecipherable();
        }
        for (int i = bytes.length - padding; i < bytes.length; i++) {
            if (bytes[i] != padding) {
                throw undecipherable();
            }
        }
        return Arrays.copyOf(bytes, bytes.length - padding);
    }

    private static CryptFailure undecipherable() {
        return new CryptFailure(70, CryptFailure.BAD_DATA);
    }
}
