package dev.tappet.plugin.machine;

import static dev.tappet.api.Support.Level.NONE;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.system.ShellService;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.system.WindowsOnly;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** What only Windows itself can tell.  */
@Component(service = FunctionLibrary.class)
public final class InstallationFunctions implements FunctionLibrary {
    private final @Nullable ShellService shell;

    @Activate
    public InstallationFunctions(@Reference(cardinality = ReferenceCardinality.OPTIONAL) @Nullable ShellService shell) {
        this.shell = shell;
    }

    @Builtin(name = "TappetKnownFolder", windowsOnly = true, doc = """
            Returns one of Windows's known folders, wherever the user has moved it, or "" with @error 1. The name is \
            that of its FOLDERID, such as Desktop, Downloads or CommonStartup.""")
    public String knownFolder(ScriptContext context, String name) {
        try {
            return WindowsOnly.require(shell, "TappetKnownFolder").knownFolder(name);
        } catch (SystemException e) {
            return context.fail(1, e.code(), "");
        }
    }

    @Builtin(
            name = "TappetWindowsBuild",
            windowsOnly = true,
            doc = "Returns the build number of Windows, as @OSBuild does.")
    public int build() {
        return WindowsOnly.require(shell, "TappetWindowsBuild").buildNumber();
    }

    @Builtin(name = "EnvUpdate", doc = """
            Asks Windows programs to reload their environment, and returns 1.""")
    @Support(level = NONE, on = LINUX, lacks = "Running programs cannot be asked to reload their environment.")
    public int updateEnvironment() {
        if (shell != null) {
            shell.announceEnvironment();
        }
        return 1;
    }
}
