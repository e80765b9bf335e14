package dev.tappet.plugin.stdlib.crypt;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Pointer;
import dev.tappet.plugin.stdlib.support.Defaults;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.SecureRandom;
import org.osgi.service.component.annotations.Component;

/** Hashes and random bytes. */
@Component(service = FunctionLibrary.class)
public final class HashFunctions implements FunctionLibrary {
    private static final int CHUNK = 1 << 16;

    @Builtin(name = "_Crypt_Startup", include = CryptHandles.INCLUDE, doc = """
            Returns True. The Crypt functions are always ready, so calling it is optional.""")
    public boolean startup() {
        return true;
    }

    @Builtin(name = "_Crypt_Shutdown", include = CryptHandles.INCLUDE, doc = """
            Returns 0. Keys last until _Crypt_DestroyKey or the end of the script, so calling it is optional.""")
    public int shutdown() {
        return 0;
    }

    @Builtin(name = "_Crypt_HashData", include = CryptHandles.INCLUDE, doc = """
            Returns the hash of data, converted as by Binary, with $CALG_MD2, _MD4, _MD5, _SHA1, _SHA_256, _384 or _512.
            To hash in pieces, set last to False, and pass the handle that it then returns with the next piece.
            It fails with -1 and @error: 10 unknown algorithm, 20 bad handle.""")
    public Object hashData(
            ScriptContext context,
            Binary data,
            int algorithm,
            @Default("True") Object last,
            @Default("0") long handle) {
        CryptHandles handles = CryptHandles.of(context);
        try {
            MessageDigest digest =
                    handle == 0 ? Digests.create(algorithm) : handles.get(handle, MessageDigest.class, 20);
            digest.update(data.asBuffer());
            if (!Defaults.flagOr(last, true)) {
                return handle == 0 ? handles.add(digest) : new Pointer(handle);
            }
            handles.remove(handle);
            return Binary.wrap(digest.digest());
        } catch (CryptFailure e) {
            return e.report(context, -1);
        }
    }

    @Builtin(name = "_Crypt_HashFile", include = CryptHandles.INCLUDE, doc = """
            Returns the hash of a file, as _Crypt_HashData would. It fails with -1 and @error: 1 cannot read, 110 unknown
            algorithm.""")
    public Object hashFile(ScriptContext context, String path, int algorithm) {
        Path file = context.resolve(path);
        if (file == null) {
            return context.fail(1, -1);
        }
        context.flush();
        try (InputStream in = Files.newInputStream(file)) {
            MessageDigest digest = Digests.create(algorithm);
            byte[] chunk = new byte[CHUNK];
            for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
                context.checkStopped();
                digest.update(chunk, 0, count);
            }
            return Binary.wrap(digest.digest());
        } catch (IOException e) {
            return context.fail(1, -1);
        } catch (CryptFailure e) {
            return e.within(100).report(context, -1);
        }
    }

    @Needs(services = NativeMemory.class)
    @Builtin(name = "_Crypt_GenRandom", include = CryptHandles.INCLUDE, doc = """
            Fills a struct, or the memory at a pointer, with size secure random bytes. Returns True, or False and @error.""")
    public boolean fillRandomly(ScriptContext context, Object buffer, int size) {
        NativeStruct target =
                size > 0 ? context.service(NativeMemory.class).overlay(context, "byte[" + size + "]", buffer) : null;
        if (target == null) {
            return size == 0 || context.fail(10, false);
        }
        byte[] bytes = new byte[size];
        new SecureRandom().nextBytes(bytes);
        target.bytes().put(bytes);
        return true;
    }
}
