package dev.tappet.plugin.stdlib.crypt;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.io.AtomicFile;
import dev.tappet.api.value.Binary;
import dev.tappet.plugin.stdlib.support.Defaults;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;

/** Encrypts and decrypts data and files. */
@Component(service = FunctionLibrary.class)
public final class CipherFunctions implements FunctionLibrary {
    private static final int USER_KEY = 0;
    private static final int CHUNK = 1 << 20;
    private static final String KEYS = """

            The key is a password for $CALG_AES_128, _AES_192, _AES_256, _3DES, _DES, _RC2 or _RC4, or with
            $CALG_USERKEY a handle from _Crypt_DeriveKey.
            """;

    @Builtin(name = "_Crypt_DeriveKey", include = CryptHandles.INCLUDE, doc = """
            Makes a cipher's key from the hash of a password, and returns a handle to use with $CALG_USERKEY.
            It fails with -1 and @error: 10 unknown hash algorithm, 30 unknown cipher.""")
    public Object deriveKey(
            ScriptContext context, Object password, int algorithm, @Default("0x8003") Object hashAlgorithm) {
        try {
            return CryptHandles.of(context)
                    .add(new CipherKey(password, algorithm, Defaults.intOr(hashAlgorithm, Digests.MD5)));
        } catch (CryptFailure e) {
            return e.report(context, -1);
        }
    }

    @Builtin(name = "_Crypt_DestroyKey", include = CryptHandles.INCLUDE, doc = """
            Forgets a key from _Crypt_DeriveKey. Returns True, or False and @error 10 if there is no such key.""")
    public boolean destroyKey(ScriptContext context, Object key) {
        try {
            CryptHandles.of(context).get(key, CipherKey.class, 10);
            CryptHandles.of(context).remove(key);
            return true;
        } catch (CryptFailure e) {
            return e.report(context, false);
        }
    }

    @Builtin(
            name = "_Crypt_EncryptData",
            include = CryptHandles.INCLUDE,
            doc = "Encrypts data, converted as by Binary." + KEYS + """
            Unless it is the last piece, the data must fill whole blocks. It fails with -1 and @error: 30 unknown cipher,
            50 an unfilled block, 80 bad handle.""")
    public Object encryptData(
            ScriptContext context, Binary data, Object key, int algorithm, @Default("True") Object last) {
        try {
            return Binary.wrap(keyOf(context, key, algorithm).encrypt(data.toByteArray(), Defaults.flagOr(last, true)));
        } catch (CryptFailure e) {
            return e.report(context, -1);
        }
    }

    @Builtin(
            name = "_Crypt_DecryptData",
            include = CryptHandles.INCLUDE,
            doc = "Decrypts data into bytes." + KEYS + """
            It fails with -1 and @error: 30 unknown cipher, 70 a wrong key or damaged data, 80 bad handle.""")
    public Object decryptData(
            ScriptContext context, Binary data, Object key, int algorithm, @Default("True") Object last) {
        try {
            return Binary.wrap(keyOf(context, key, algorithm).decrypt(data.toByteArray(), Defaults.flagOr(last, true)));
        } catch (CryptFailure e) {
            return e.report(context, -1);
        }
    }

    @Builtin(
            name = "_Crypt_EncryptFile",
            include = CryptHandles.INCLUDE,
            doc = "Encrypts one file into another." + KEYS + """
            Returns True, or False and @error: 2 cannot read, 3 cannot write, 30 unknown cipher.""")
    public boolean encryptFile(ScriptContext context, String source, String destination, Object key, int algorithm) {
        return convert(context, source, destination, key, algorithm, CipherKey::encrypt);
    }

    @Builtin(
            name = "_Crypt_DecryptFile",
            include = CryptHandles.INCLUDE,
            doc = "Decrypts one file into another." + KEYS + """
            Returns True, or False and @error: 2 cannot read, 3 cannot write, 30 unknown cipher, 470 a wrong key or a
            damaged file, which leaves the destination as it was.""")
    public boolean decryptFile(ScriptContext context, String source, String destination, Object key, int algorithm) {
        return convert(context, source, destination, key, algorithm, CipherKey::decrypt);
    }

    private static CipherKey keyOf(ScriptContext context, Object key, int algorithm) throws CryptFailure {
        return algorithm == USER_KEY
                ? CryptHandles.of(context).get(key, CipherKey.class, 80)
                : new CipherKey(key, algorithm, Digests.MD5);
    }

    private static boolean convert(
            ScriptContext context, String source, String destination, Object key, int algorithm, Direction direction) {
        Path from = context.resolve(source);
        Path to = context.resolve(destination);
        Path folder = to == null ? null : to.getParent();
        context.flush();
        try {
            CipherKey cipherKey = keyOf(context, key, algorithm);
            if (from == null || !Files.isReadable(from) || Files.isDirectory(from)) {
                return context.fail(2, false);
            } else if (to == null || folder == null) {
                return context.fail(3, false);
            }
            Files.createDirectories(folder);
            // The destination may be the source, and a wrong key shows only at the very end.
            AtomicFile.writeEvenIfOpen(to, out -> transform(context, from, out, cipherKey, direction));
            return true;
        } catch (IOException e) {
            return e.getCause() instanceof CryptFailure failure
                    ? failure.report(context, false)
                    : context.fail(3, false);
        } catch (CryptFailure e) {
            return e.report(context, false);
        }
    }

    private static void transform(
            ScriptContext context, Path from, OutputStream out, CipherKey key, Direction direction) throws IOException {
        try (InputStream in = Files.newInputStream(from)) {
            byte[] piece = in.readNBytes(CHUNK);
            do {
                context.checkStopped();
                byte[] next = in.readNBytes(CHUNK);
                out.write(direction.apply(key, piece, next.length == 0));
                piece = next;
            } while (piece.length > 0);
        } catch (CryptFailure e) {
            throw new IOException(e.within(400));
        }
    }

    private interface Direction {
        byte[] apply(CipherKey key, byte[] piece, boolean last) throws CryptFailure;
    }
}
