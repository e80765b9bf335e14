package dev.tappet.lang.source;

import dev.tappet.api.ScriptError;
import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.Provided;
import dev.tappet.api.text.Spelling;
import dev.tappet.lang.syntax.FunctionDefinition;
import dev.tappet.lang.syntax.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which plugin functions a script can see, and what to tell its author about a name that it cannot. */
public final class VisibleNames {
    private final PluginView plugins;
    private final ScriptLoader loader;

    public VisibleNames(PluginView plugins, ScriptLoader loader) {
        this.plugins = plugins;
        this.loader = loader;
    }

    /** The Java function or macro of this name, if the script has the include that it needs. */
    public @Nullable Provided<FunctionInfo> builtIn(String name) {
        Provided<FunctionInfo> found = plugins.function(name);
        return found != null && isVisible(found.info()) ? found : null;
    }

    public boolean isVisible(FunctionInfo function) {
        return !function.isScript() && (function.include().isEmpty() || loader.isIncluded(function.include()));
    }

    /** For a function or a macro. {@code ownNames} are the functions that the script defines. */
    public ScriptError unknown(String name, Collection<String> ownNames) {
        boolean isMacro = name.startsWith("@");
        String kind = isMacro ? "macro " : "function ";
        Provided<FunctionInfo> hidden = plugins.function(name);
        if (hidden != null && !hidden.info().include().isEmpty()) {
            String include = hidden.info().include();
            return new ScriptError(
                    "unknown " + kind + name,
                    loader.isIncluded(include)
                            ? "it is in another plugin's " + include + "; add: #requires "
                                    + hidden.plugin().name()
                            : "add #include <" + include + ">");
        }
        String advice = plugins.adviceFor(name);
        if (Names.isAutoIts(Names.key(name))) {
            return new ScriptError(
                    "no installed plugin provides AutoIt's " + kind + name + " on this platform", advice);
        }
        String include = StandardFunctions.INCLUDES.get(Names.key(name));
        if (include != null) {
            Path installed = loader.autoItsIncludes();
            String ownCopy = installed == null
                    ? "if you have AutoIt, add its Include folder with --include"
                    : "to use AutoIt's own includes, run it with --include \"" + installed + '"';
            return new ScriptError(
                    "Tappet lacks the function " + name + " of AutoIt's standard include " + include,
                    advice != null
                            ? advice
                            : loader.isIncluded(include) ? ownCopy : ownCopy + ", and #include <" + include + ">");
        }
        if (advice == null) {
            List<String> known = new ArrayList<>(ownNames);
            known.addAll(plugins.functionNames());
            known.removeIf(candidate -> candidate.startsWith("@") != isMacro);
            String nearest = Spelling.nearest(name, known);
            String otherwise = isMacro ? null : "define it with Func, or #include the file that does";
            advice = nearest == null ? otherwise : "did you mean " + nearest + "?";
        }
        return new ScriptError("unknown " + kind + name, advice);
    }

    /** A constant of the includes that the script has, or of any other in their tables. */
    public @Nullable Object constant(String name) {
        return loader.constants().value(Names.key(name), true);
    }

    /** A hint for a variable that is read before it is declared. {@code known} names have no {@code $}. */
    public @Nullable String hintForVariable(String name, Collection<String> known) {
        String include = loader.constants().includeDeclaring(Names.key(name));
        if (include != null) {
            return "add #include <" + include + ">";
        }
        List<String> others = new ArrayList<>(known);
        others.removeIf(name::equalsIgnoreCase);
        String nearest = Spelling.nearest(name, others);
        return nearest == null ? null : "did you mean $" + nearest + "?";
    }

    private static ScriptError wrongArgumentCount(String name, int fewest, int most, int given, String usage) {
        String expected =
                fewest == most ? "" + most : most == Integer.MAX_VALUE ? "at least " + fewest : fewest + " to " + most;
        boolean one = fewest == 1 && (most == 1 || most == Integer.MAX_VALUE);
        return new ScriptError(
                name + " takes " + expected + (one ? " argument" : " arguments") + ", not " + given, usage);
    }

    public static ScriptError wrongArgumentCount(FunctionInfo function, int given) {
        return wrongArgumentCount(
                function.name(), function.fewestArguments(), function.mostArguments(), given, function.signature());
    }

    public static ScriptError wrongArgumentCount(FunctionDefinition function, int given) {
        int most = function.parameters().size();
        return wrongArgumentCount(
                function.name(), function.requiredCount(), most, given, "it is defined at " + function.position());
    }

    /** The include of each of AutoIt's standard functions. It is loaded only when a name is not found. */
    private static final class StandardFunctions {
        static final Map<String, String> INCLUDES = load();

        private static Map<String, String> load() {
            try (InputStream in =
                    Objects.requireNonNull(VisibleNames.class.getResourceAsStream("standard-functions.tsv"))) {
                Map<String, String> includes = new HashMap<>();
                for (String line : new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                        .lines()
                        .toList()) {
                    int tab = line.indexOf('\t');
                    includes.put(Names.key(line.substring(tab + 1)), line.substring(0, tab));
                }
                return includes;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
