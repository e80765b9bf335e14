package dev.tappet.api.runtime;

import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Support;
import dev.tappet.api.dialect.Dialect;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The plugins as one script run sees them. It is used from that run's thread alone. Names ignore case, and a macro's
 * starts with {@code @}.
 *
 * <p>A view follows the container, except that once it has {@linkplain #link linked} a plugin it holds that version,
 * and keeps it installed, until {@link #refresh} lets go of it or the view is closed. Only {@code link},
 * {@code service} and {@code dialect} load classes.
 */
@ProviderType
public interface PluginView extends AutoCloseable {
    /** A function that is ready to call. */
    record Link(PluginId plugin, FunctionInfo function, FunctionLibrary library) {}

    /**
     * A function that a script calls.
     *
     * @param arguments how many it is given, or -1 if that is not known
     * @param caller the name of the plugin whose source makes the call, or empty
     */
    record Call(String function, int arguments, String caller) {}

    /**
     * Says which script this view is for, before that is loaded. A {@code tappet.lock} beside it then fixes its versions.
     *
     * @throws dev.tappet.api.ScriptError if one of those is not installed
     */
    default void forScript(Path script) {}

    /** Says that the script has included this. Its functions then beat their namesakes in includes that it has not. */
    void included(String include);

    /** The function or macro that wins this name, whether or not its include is included, or {@code null}. */
    @Nullable
    Provided<FunctionInfo> function(String name);

    /** What a function lacks on a platform, given the DLL functions that these plugins provide. */
    default @Nullable Gap gapOf(FunctionInfo function, Support.Platform platform) {
        return function.gapOn(platform, name -> {
            Provided<FunctionInfo> found = function(name);
            return found == null ? null : found.info();
        });
    }

    /** Every function and macro that wins its name. */
    Collection<Provided<FunctionInfo>> functions();

    /** The name of every function and macro. Unlike {@link #functions}, it reads no index. */
    default Collection<String> functionNames() {
        return functions().stream().map(function -> function.info().name()).toList();
    }

    /** Each plugin's contribution to an include, best first. It is empty if there is no such include. */
    List<Provided<IncludeInfo>> include(String name);

    /**
     * As {@link #include} if a plugin that has been required has source for it, and otherwise empty. What a library
     * requires counts before what the script does.
     *
     * @param from the library whose source includes it, or {@code null} for the script
     */
    default List<Provided<IncludeInfo>> requiredInclude(String name, @Nullable PluginId from) {
        return List.of();
    }

    /** The name of every include. */
    Collection<String> includeNames();

    @Nullable
    Provided<OptionInfo> option(String name);

    /**
     * The dialect that reads files of this name, or {@code null} for plain AutoIt. Its plugin is activated, and that
     * version is held until the view is closed.
     *
     * @throws dev.tappet.api.ScriptError if its plugin is stopped or removed, or cannot be activated
     */
    @Nullable
    Dialect dialect(String fileName);

    /** A file within a plugin, or {@code null} if that version is gone or has no such file. */
    byte @Nullable [] read(PluginId plugin, String path);

    /** As {@link #read}, but ignoring case, and as a file on disk that lasts as long as the process. */
    default @Nullable Path unpack(PluginId plugin, String path) {
        return null;
    }

    /**
     * Activates and holds the plugin that provides a Java function or macro.
     *
     * @return {@code null} if no plugin provides it, even after a fresh look for plugins that were just installed
     * @throws dev.tappet.api.ScriptError if its plugin cannot be activated
     */
    @Nullable
    Link link(String name);

    /**
     * Activates and holds the best provider of a service, or returns {@code null} if no plugin for this system offers it.
     *
     * @throws dev.tappet.api.ScriptError if its plugin cannot be activated
     */
    default <T> @Nullable T service(Class<T> type) {
        return null;
    }

    /** Whether a plugin provides what a function needs. It starts none. */
    default boolean provides(Need need) {
        return need.kind() == Need.Kind.FUNCTION && function(need.name()) != null;
    }

    /** Says that these functions are likely to be linked, so that their plugins can be made ready together. */
    void expect(Collection<String> functions);

    /**
     * Limits this view to versions of a plugin within an OSGi range, for {@code #requires}.
     *
     * @throws dev.tappet.api.ScriptError if none is installed, with the command that would install one as the hint
     */
    void require(String plugin, String range);

    /** As {@link #require(String, String)}, for a {@code #requires} in a library's source. */
    default void require(String plugin, String range, PluginId by) {
        require(plugin, range);
    }

    /**
     * Says that a plugin's source is about to be loaded, and requires what its manifest says that it depends on.
     *
     * @throws dev.tappet.api.ScriptError if that is not installed
     */
    default void loading(PluginId plugin) {}

    /**
     * Keeps this view on its version of a plugin if the next one cannot take the script's calls.
     *
     * @param warnings is told why, once
     */
    default void guardCalls(Supplier<Collection<Call>> calls, Consumer<String> warnings) {}

    /** Whether a plugin has other jars within it. Such libraries expect to be found by the thread's context class loader. */
    default boolean carriesLibraries(PluginId plugin) {
        return false;
    }

    /** The plugin whose code is nearest to the top of a stack, or {@code null}. */
    default @Nullable PluginId blame(StackTraceElement[] stack) {
        return null;
    }

    /** What the user could do to get a missing function, include or service, if the container knows. */
    @Nullable
    String adviceFor(String name);

    /**
     * Names whom to tell that {@link #refresh} is due: when the plugins change, and again at short intervals for as long
     * as this view holds a version that has been replaced or removed. The listener runs on any thread.
     */
    void onChange(Runnable listener);

    /**
     * Lets go of each held version that has been replaced or removed, if {@code release} agrees for its class loader.
     *
     * @return whether any lookup may now give another answer than it did at the previous refresh
     */
    boolean refresh(Predicate<ClassLoader> release);

    @Override
    void close();
}
