package dev.tappet.lang.check;

import dev.tappet.api.ScriptError;
import dev.tappet.api.Support.Level;
import dev.tappet.api.Support.Platform;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.Gap;
import dev.tappet.api.runtime.Need;
import dev.tappet.api.runtime.OptionInfo;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.Provided;
import dev.tappet.api.runtime.RunSettings.Flag;
import dev.tappet.api.system.ComService;
import dev.tappet.api.system.WindowsOnly;
import dev.tappet.api.text.Spelling;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.Names;
import dev.tappet.lang.syntax.Node;
import java.util.List;
import java.util.Set;

/** Finds uses of functions and options that exist, but will not do all that a script expects of them here. */
final class SupportCheck {
    private static final Set<String> SETTERS = Set.of("OPT", "AUTOITSETOPTION");

    private final Platform platform;
    private final PluginView plugins;
    private final Findings findings;
    private final boolean reportsPartial;

    SupportCheck(PluginView plugins, Findings findings, Set<Flag> flags) {
        boolean onWindows = Platform.current() == Platform.WINDOWS;
        this.platform = onWindows != flags.contains(Flag.FOR_OTHER_SYSTEM) ? Platform.WINDOWS : Platform.LINUX;
        this.plugins = plugins;
        this.findings = findings;
        this.reportsPartial = flags.contains(Flag.REPORT_PARTIAL);
    }

    void check(Node use, FunctionInfo function, List<Expr> arguments) {
        DllCheck.Callee callee = platform == Platform.WINDOWS ? null : DllCheck.Callee.of(function.name(), arguments);
        Provided<FunctionInfo> provided = callee == null ? null : callee.in(plugins);
        if (provided != null) {
            check(use, provided.info(), List.of());
            return;
        } else if (callee != null && Dlls.isPartOfWindows(callee.stem())) {
            findings.error(use.position(), DllCheck.missing(callee, plugins));
            return;
        }
        Gap gap = plugins.gapOf(function, platform);
        if (function.windowsOnly() && platform != Platform.WINDOWS) {
            findings.error(use.position(), WindowsOnly.error(function.name()));
        } else if (gap != null && gap.level() == Level.NONE) {
            findings.error(use.position(), new ScriptError(describe(function.name(), gap)));
        } else if (gap != null && reportsPartial) {
            findings.warn(use.position(), describe(function.name(), gap));
        } else if (platform == Platform.current()) {
            checkNeeds(use, function);
        }
        if (!arguments.isEmpty()
                && arguments.get(0) instanceof Expr.Literal literal
                && literal.value() instanceof String name) {
            String key = Names.key(function.name());
            if (SETTERS.contains(key) && arguments.size() > 1) {
                checkOption(use, name);
            } else if (platform != Platform.WINDOWS && key.equals("OBJCREATE")) {
                checkClass(use, name);
            } else if (platform != Platform.WINDOWS && key.equals("OBJGET")) {
                checkMoniker(use, name);
            }
        }
    }

    /** On Windows any program may register a class. Elsewhere there are only those of plugins. */
    private void checkClass(Node use, String name) {
        Provided<FunctionInfo> factory = plugins.function(ComService.providedClass(name));
        if (factory != null) {
            check(use, factory.info(), List.of());
            return;
        }
        List<String> classes = plugins.functionNames().stream()
                .filter(known -> known.contains("."))
                .toList();
        String nearest = Spelling.nearest(name, classes);
        String advice = plugins.adviceFor(name);
        findings.error(
                use.position(),
                new ScriptError(
                        "no plugin provides the class " + name + " on " + platform.title(),
                        advice == null && nearest != null ? "did you mean " + nearest + "?" : advice));
    }

    private void checkMoniker(Node use, String name) {
        String opener = ComService.monikerClass(name);
        if (opener != null && plugins.function(opener) == null) {
            findings.error(use.position(), new ScriptError("no plugin opens " + name + " on " + platform.title()));
        }
    }

    /** Only a warning, since a call need not reach all that its function may use. */
    private void checkNeeds(Node use, FunctionInfo function) {
        for (Need need : function.needs()) {
            if (!need.optional() && !plugins.provides(need)) {
                String advice = plugins.adviceFor(need.name());
                findings.warn(
                        use.position(),
                        function.name() + " needs " + need.name() + ", which no running plugin provides"
                                + (advice == null ? "" : " (" + advice + ")"));
                return;
            }
        }
    }

    /** Only a warning, since the script goes on. */
    private void checkOption(Node use, String name) {
        Provided<OptionInfo> option = plugins.option(name);
        Gap gap = option == null ? null : Gap.on(platform, option.info().gaps());
        if (gap != null && (gap.level() == Level.NONE || reportsPartial)) {
            findings.warn(use.position(), describe("the option " + name, gap));
        }
    }

    private String describe(String subject, Gap gap) {
        return subject + (gap.level() == Level.NONE ? " is not supported on " : " works only in part on ")
                + platform.title() + ": " + gap.lacks();
    }
}
