package dev.tappet.plugin.sqlite;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.api.value.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;

/** Runs SQLite's command-line shell, which must be installed. */
@Component(service = FunctionLibrary.class)
public final class ShellFunctions implements FunctionLibrary {

    private static final int POLL_MILLISECONDS = 10;

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(name = "_SQLite_SQLiteExe", include = OpenDatabases.INCLUDE, doc = """
            Feeds SQL and dot-commands to the sqlite3 program, and puts what it prints in a variable.
            Returns a $SQLITE_ code; @error: 1 bad database path, 2 sqlite3 is not installed, 3 it reported an error.""")
    @Needs("ConsoleWrite")
    public int run(
            ScriptContext context,
            String database,
            String input,
            Reference output,
            @Default("sqlite3.exe") String program,
            @Default("False") boolean printExitCode) {
        Path file = context.resolve(database);
        if (file == null) {
            return context.fail(1, Codes.CANNOT_OPEN);
        }
        Path local = context.resolve(program);
        String command =
                local != null && Files.isExecutable(local) ? local.toString() : program.replaceFirst("(?i)\\.exe$", "");
        ProcessBuilder shell = new ProcessBuilder(command, file.toString())
                .directory(context.workingDirectory().toFile());
        shell.environment().putAll(context.environment());
        context.flush();
        try {
            int exitCode = converse(context, shell, input, output);
            if (printExitCode) {
                OpenDatabases.of(context).print("sqlite3 ended with exit code " + exitCode + "\r\n");
            }
            return exitCode == 0 ? Codes.OK : context.fail(3, Codes.ERROR);
        } catch (IOException e) {
            return context.fail(2, Codes.MISUSE);
        }
    }

    /** Through files, so that neither side can block on a full pipe. */
    private static int converse(ScriptContext context, ProcessBuilder shell, String input, Reference output)
            throws IOException {
        Path commands = Files.createTempFile("tappet-sqlite-", ".sql");
        Path printed = Files.createTempFile("tappet-sqlite-", ".txt");
        try {
            Files.write(commands, TextEncoding.UTF8.encode(input + "\n"));
            Process process = shell.redirectInput(commands.toFile())
                    .redirectOutput(printed.toFile())
                    .redirectErrorStream(true)
                    .start();
            try {
                context.await(() -> !process.isAlive(), POLL_MILLISECONDS, -1);
                output.set(TextEncoding.read(Files.readAllBytes(printed)));
                return process.exitValue();
            } finally {
                process.destroy();
            }
        } finally {
            Files.delete(commands);
            Files.delete(printed);
        }
    }
}
