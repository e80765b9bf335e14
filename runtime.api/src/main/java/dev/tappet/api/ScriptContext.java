package dev.tappet.api;

import dev.tappet.api.object.ObjectError;
import dev.tappet.api.runtime.PackedProgram;
import dev.tappet.api.thread.ScriptThread;
import dev.tappet.api.value.ScriptFunction;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One script run, as a function sees it. Many runs share a JVM, so use this and never the process's own directory,
 * environment or streams. Only {@link #thread}, {@link #post} and {@link #wake} may be called from another thread.
 *
 * <p>Methods that wait or call into the script may end the run by throwing an {@link Error}. Do not catch it.
 */
@ProviderType
public interface ScriptContext {
    /** Sets {@code @error}, and leaves {@code @extended}. */
    void setError(int error);

    /** Sets {@code @extended} to a script value, usually an integer, and leaves {@code @error}. */
    void setExtended(Object extended);

    /** Sets {@code @error} and returns {@code result}: {@code return context.fail(1, "")}. */
    <T> T fail(int error, T result);

    /** Sets {@code @error} and {@code @extended}, and returns {@code result}. */
    <T> T fail(int error, int extended, T result);

    /** Restores what {@code @error} and {@code @extended} were before this call. Call it before anything else. */
    void keepError();

    /** Sets {@code @error} and {@code @extended} to 0. */
    default void clearError() {
        setError(0);
        setExtended(0);
    }

    /** {@code @error}, for example after a call into the script. */
    int error();

    /** {@code @extended}. */
    Object extended();

    /** The main script's absolute path. For code given as text it names a file that need not exist. */
    Path script();

    /** What {@code tappet build} made of the script, or {@code null}. If there is one, {@link #script} is its launcher. */
    @Nullable
    PackedProgram packed();

    /**
     * If the running line is a library's that came from a plugin, the file that this plugin carries at a relative path.
     * Otherwise {@code null}. It is slow.
     */
    default @Nullable Path carried(String path) {
        return null;
    }

    /** The script's command-line arguments. */
    List<String> arguments();

    Path workingDirectory();

    void setWorkingDirectory(Path directory);

    /**
     * The file that a script means by {@code path}, as {@link dev.tappet.api.io.ScriptPaths#resolve} finds it from the
     * working directory, or {@code null} if the text cannot name a file.
     */
    @Nullable
    Path resolve(String path);

    /** The run's environment, which can be changed. Names are kept as spelled, for child processes. */
    Map<String, String> environment();

    /** An environment variable, matched exactly or else ignoring case, or {@code null}. */
    @Nullable
    String environmentVariable(String name);

    /**
     * Call it before native code runs. If the script is alone in its process, and the platform allows, its working
     * directory and environment are the process's own from now on.
     */
    default void shareWithProcess() {}

    InputStream in();

    /** Standard output. Text is UTF-8. Flush what the user should see. */
    OutputStream out();

    OutputStream err();

    /** Prints a warning to standard error, unless this run has already printed the same one. */
    void warnOnce(String message);

    /**
     * The value of an {@code Opt} setting: an {@code Integer} or a {@code String}.
     *
     * @throws IllegalArgumentException if neither AutoIt nor an {@link Option} declares it
     */
    Object option(String name);

    /** This run's instance of {@code type}, which {@code factory} makes on first use. */
    <T extends RunState> T state(Class<T> type, Supplier<T> factory);

    /**
     * Keeps this run on its version of the plugin that a class belongs to, until the result is run. A {@link RunState} does
     * that for its own plugin; this is for a service that keeps what another plugin made.
     */
    default Runnable pin(Class<?> type) {
        return () -> {};
    }

    /** The function that a script means by a function value or a name, or {@code null} if there is none. */
    @Nullable
    ScriptFunction function(Object functionOrName);

    /** The name of every function that a plugin provides. It is slow. */
    default Collection<String> functionNames() {
        return List.of();
    }

    /** The value of a constant of the standard includes, named without its {@code $}, or {@code null}. */
    default @Nullable Object constant(String name) {
        return null;
    }

    /** A script's function, but giving {@code result} instead of 0 where it ends without naming a value to return. */
    default ScriptFunction withImpliedResult(ScriptFunction function, String result) {
        return function;
    }

    /**
     * The function of this name, for calling it often or reading its {@code @error}.
     *
     * @throws ScriptError if there is none
     */
    default ScriptFunction requireFunction(String name) {
        ScriptFunction function = function(name);
        if (function == null) {
            throw new ScriptError(
                    "this call needs the function " + name + ", which no running plugin provides",
                    "to learn which plugin to start or install, run: tappet eval " + name);
        }
        return function;
    }

    /**
     * Calls the function that {@link #requireFunction} finds, and leaves {@code @error} and {@code @extended} as they
     * were. Declare another plugin's function with {@link Needs}.
     */
    default Object call(String name, Object... arguments) {
        int error = error();
        Object extended = extended();
        Object result = requireFunction(name).call(arguments);
        setError(error);
        setExtended(extended);
        return result;
    }

    /** The way for another thread to call the script and await its answer, and for the script to wait for that thread. */
    default ScriptThread thread() {
        throw new UnsupportedOperationException("this script engine takes no calls from other threads");
    }

    /**
     * The best provider of a service that this function {@link Needs}, or {@code null} if there is none. Its plugin is
     * started now, and stays on this version while the script uses that plugin's state. Asking again is cheap, so do not
     * keep the result beyond the call.
     */
    default <T> @Nullable T findService(Class<T> type) {
        return null;
    }

    /**
     * The service that {@link #findService} finds.
     *
     * @throws ScriptError if there is none
     */
    default <T> T service(Class<T> type) {
        T service = findService(type);
        if (service == null) {
            throw new ScriptError("this call needs the service " + type.getName() + ", which no running plugin offers");
        }
        return service;
    }

    /**
     * Runs {@code handler} on the script's thread, the next time the script loops or waits. {@code @error} and
     * {@code @extended} are kept across it.
     */
    void post(Runnable handler);

    /** Waits, while Adlib functions and posted handlers run and the script can be stopped. */
    void sleep(long milliseconds);

    /**
     * As {@link #sleep}, between the steps of input that is being sent. Windows on the script's own thread take none of it
     * yet, since a menu or a list would keep the thread until the rest had come.
     */
    default void sleepWithinInput(long milliseconds) {
        sleep(milliseconds);
    }

    /**
     * Waits as {@link #sleep} does until {@code condition} holds. It is tested at once, after each {@link #wake} or
     * handler, and at least every {@code intervalMilliseconds}.
     *
     * @param timeoutMilliseconds how long to wait, or a negative number for no limit
     * @return whether the condition held in time
     */
    boolean await(BooleanSupplier condition, long intervalMilliseconds, long timeoutMilliseconds);

    /** Makes {@link #await} test its condition now. */
    void wake();

    /**
     * Ends the run if it has been told to stop. It is cheap: call it in long computations, and after blocking I/O fails,
     * since stopping a run interrupts its thread.
     */
    void checkStopped();

    /** The line of the script that is running. It is slow, and meant for reporting errors. */
    int currentLine();

    /** Names who is offered each {@link ObjectError}, and tells whether the script handled it. */
    void onObjectError(Predicate<ObjectError> handler);

    /** Writes out what any plugin has buffered for this run. Call it before another process is to look. */
    void flush();

    /** Ends the run as {@code Exit} does. It does not return. */
    void exit(int code);
}
