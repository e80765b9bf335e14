package dev.tappet.plugin.net.http;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.io.AtomicFile;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.net.Background;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A URL on its way into a file. An older file stays as it is until the new one is whole. */
final class Download {
    /** The {@code @error} of every failed transfer. */
    static final int FAILED = 13;

    private final AtomicLong received = new AtomicLong();
    private final AtomicLong size = new AtomicLong();
    private final Background<Long> work;

    Download(ScriptContext context, Callable<Reply> opener, @Nullable Path target) {
        work = new Background<>(context, () -> {
            if (target == null || Files.isDirectory(target)) {
                throw new HttpFailure(HttpFailure.BAD_ARGUMENT, "that is no name for a file");
            }
            try (Reply reply = opener.call()) {
                size.set(Math.max(reply.length(), 0));
                save(reply, target);
                return received.get();
            }
        });
    }

    boolean isDone() {
        return work.isDone();
    }

    /** Waits, and returns the file's length. */
    long result() throws IOException {
        return work.result();
    }

    void cancel() {
        work.cancel();
    }

    /** As {@code InetGetInfo} lists it. */
    ScriptArray report() {
        boolean done = isDone();
        int cause = 0;
        try {
            if (done) {
                result();
            }
        } catch (IOException e) {
            cause = HttpFailure.of(e).code();
        }
        return ScriptArray.of(
                Values.narrow(received.get()),
                Values.narrow(size.get()),
                done,
                done && cause == 0,
                cause == 0 ? 0 : FAILED,
                cause);
    }

    private void save(Reply reply, Path target) throws IOException {
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            try (OutputStream device = Files.newOutputStream(target, StandardOpenOption.WRITE)) {
                copy(reply, device);
            }
        } else {
            AtomicFile.writeEvenIfOpen(target, out -> copy(reply, out));
        }
    }

    private void copy(Reply reply, OutputStream out) throws IOException {
        byte[] buffer = new byte[1 << 16];

        for (int count = reply.body().read(buffer);
                count >= 0;
                count = reply.body().read(buffer)) {
            out.write(buffer, 0, count);
            received.addAndGet(count);
        }
    }
}
