package dev.tappet.plugin.jobs.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.command.Invocation;
import dev.tappet.plugin.jobs.model.Views;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** Installs what a job lacks with {@code tappet plugin}, so that the home's repositories, logins and trust rules decide. */
final class Installs implements Views.Shortage {
    private final Invocation invocation;
    private final OutputStream err;
    private final Path folder;
    private volatile String refusal = "";

    Installs(Invocation invocation, OutputStream err, Path folder) {
        this.invocation = invocation;
        this.err = err;
        this.folder = folder;
    }

    @Override
    public boolean ofLock() {
        plugin("sync", "--own-repositories", folder.toString());
        return true;
    }

    @Override
    public boolean ofPlugin(String name, String range) {
        String source = name + "@" + range;
        // Anything else could be read as a file or an address.
        if (source.matches("\\w[\\w.-]*@[\\[(=]?[\\w.,-]+[\\])]?(?<!\\.jar)")) {
            plugin("install", source);
        }
        return true;
    }

    /** An error, with the reason why it could not be prevented. */
    String explain(String error) {
        return refusal.isEmpty() ? error : error + " (on the worker: " + refusal + ")";
    }

    private void plugin(String... words) {
        ProcessBuilder command = Children.tappet(invocation, "plugin").redirectErrorStream(true);
        command.command().addAll(List.of(words));
        try {
            Process process = command.start();
            process.getOutputStream().close();
            String said = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                refusal = said.strip().replaceFirst("(?s).*tappet: ", "");
                err.write(said.getBytes(UTF_8));
            }
        } catch (IOException e) {
            refusal = String.valueOf(e.getMessage());
        }
    }
}
