package dev.tappet.plugin.system;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Macro;
import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.runtime.PackedProgram;
import java.util.Objects;
import org.osgi.service.component.annotations.Component;

/** Which script is running, where, and on what. */
@Component(service = FunctionLibrary.class)
public final class ScriptIdentity implements FunctionLibrary {

    @Macro(name = "ScriptFullPath", doc = "The absolute path of the main script.")
    public String scriptPath(ScriptContext context) {
        return context.script().toString();
    }

    @Macro(name = "ScriptDir", doc = "The folder of the main script. Only a root ends in a separator.")
    public String scriptFolder(ScriptContext context) {
        return Objects.toString(context.script().getParent(), "");
    }

    @Macro(name = "ScriptName", doc = "The file name of the main script.")
    public String scriptName(ScriptContext context) {
        return Objects.toString(context.script().getFileName(), "");
    }

    @Macro(name = "WorkingDir", doc = "The folder in which relative paths start. FileChangeDir sets it.")
    public String workingFolder(ScriptContext context) {
        return context.workingDirectory().toString();
    }

    @Macro(name = "AutoItVersion", doc = "The version of AutoIt that Tappet follows: 3.3.18.0.")
    public String languageVersion() {
        return "3.3.18.0";
    }

    @Macro(
            name = "AutoItExe",
            doc = "The tappet command, which takes the flags of AutoIt3.exe, or else the packed program.")
    public String command(ScriptContext context) {
        return isCompiled(context) == 1 ? scriptPath(context) : System.getProperty("tappet.command", "tappet");
    }

    @Macro(name = "AutoItPID", doc = "The id of the process that runs the script.")
    public double processId() {
        return (double) ProcessHandle.current().pid();
    }

    @Macro(name = "AutoItX64", doc = "1, since scripts see 64-bit pointers.")
    public int is64Bit() {
        return 1;
    }

    @Macro(
            name = "Compiled",
            doc = "1 in a program that tappet build made, and 0 in a script that runs from its source.")
    public int isCompiled(ScriptContext context) {
        PackedProgram packed = context.packed();
        return packed != null && packed.isBuilt() ? 1 : 0;
    }

    @Builtin(name = "AutoItWinGetTitle", doc = "Returns the title that AutoItWinSetTitle gave, at first \"AutoIt v3\".")
    public String title(ScriptContext context) {
        return context.state(Title.class, Title::new).text;
    }

    @Builtin(name = "AutoItWinSetTitle", doc = """
            Sets the title that AutoItWinGetTitle returns, and returns 1.""")
    @Support(
            level = PARTIAL,
            lacks = "There is no hidden window, so neither WinExists nor another program can find the title.")
    public int setTitle(ScriptContext context, String title) {
        context.state(Title.class, Title::new).text = title;
        return 1;
    }

    private static final class Title implements RunState {
        private static final String INITIAL = "AutoIt v3";

        private String text = INITIAL;

        @Override
        public boolean inUse() {
            return !text.equals(INITIAL);
        }

        @Override
        public void close() {}
    }
}
