package dev.tappet.plugin.stdlib.system;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.value.Pointer;
import dev.tappet.plugin.stdlib.support.Defaults;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.service.component.annotations.Component;

/** Lets one instance of a script run. A name is a locked file, which the system frees however a process ends. */
@Component(service = FunctionLibrary.class)
public final class SingletonFunctions implements FunctionLibrary {
    private static final int RETURN_IF_TAKEN = 1;
    private static final int ALREADY_EXISTS = 183;

    // Closing a second channel to a file would drop this process's lock on it, so runs that share it ask here first.
    private final Set<Path> held = ConcurrentHashMap.newKeySet();

    @Builtin(name = "_Singleton", include = "Misc.au3", doc = """
            Claims a name until the script ends, and returns a handle. If another script has it, this one exits with -1.
            With flag 1 it returns 0 and sets @error to 183 instead. A name is the user's own, unless it starts
            with Global\\.""")
    public Object claim(ScriptContext context, String name, @Default("0") Object flags) {
        Claims claims = context.state(Claims.class, Claims::new);
        Path file = fileFor(name);
        try {
            if (claims.take(file)) {
                return new Pointer(claims.locks.size());
            }
        } catch (IOException e) {
            throw new ScriptError("_Singleton cannot lock " + file, "check that this user may write to that file", e);
        }
        if ((Defaults.intOr(flags, 0) & RETURN_IF_TAKEN) == 0) {
            context.exit(-1);
        }
        return context.fail(ALREADY_EXISTS, ALREADY_EXISTS, 0);
    }

    private static Path fileFor(String name) {
        String owned = name.startsWith("Global\\")
                ? name
                : System.getProperty("user.name") + "\\" + name.replaceFirst("^Local\\\\", "");
        return Path.of(
                System.getProperty("java.io.tmpdir"),
                "tappet-singleton-" + UUID.nameUUIDFromBytes(owned.getBytes(StandardCharsets.UTF_8)));
    }

    private final class Claims implements RunState {
        private final Map<Path, FileChannel> locks = new HashMap<>();

        boolean take(Path file) throws IOException {
            if (!held.add(file)) {
                return false;
            }
            try {
                FileChannel channel = open(file);
                locks.put(file, channel);
                if (channel.tryLock() != null) {
                    return true;
                }
            } catch (OverlappingFileLockException e) {
                // A script that is still on an older version of this plugin has it. The channel must stay open.
                return false;
            } catch (IOException e) {
                release(file);
                throw e;
            }
            release(file);
            return false;
        }

        @Override
        public boolean inUse() {
            return !locks.isEmpty();
        }

        @Override
        public void close() {
            List.copyOf(locks.keySet()).forEach(this::release);
        }

        private void release(Path file) {
            FileChannel channel = locks.remove(file);
            try {
                if (channel != null) {
                    channel.close();
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } finally {
                held.remove(file);
            }
        }

        private static FileChannel open(Path file) throws IOException {
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                return FileChannel.open(file, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
            }
            FileChannel channel = FileChannel.open(
                    file, StandardOpenOption.WRITE, StandardOpenOption.CREATE, LinkOption.NOFOLLOW_LINKS);
            // The file stays, empty, and whoever claims a global name next must be able to lock it.
            file.toFile().setWritable(true, false);
            return channel;
        }
    }
}
