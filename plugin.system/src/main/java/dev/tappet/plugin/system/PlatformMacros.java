package dev.tappet.plugin.system;

import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Macro;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.host.HostService;
import dev.tappet.api.system.RegistryService;
import dev.tappet.api.system.ShellService;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.value.Values;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;

/** The operating system, the processor and the language. */
@Component(service = FunctionLibrary.class)
public final class PlatformMacros implements FunctionLibrary {
    private static final boolean WINDOWS = File.separatorChar == '\\';

    @Macro(name = "OSType", doc = "The family of the operating system: WIN32_NT, or else its name, such as LINUX.")
    public String systemType() {
        return WINDOWS ? "WIN32_NT" : systemVersion();
    }

    @Macro(name = "OSVersion", doc = "The operating system, such as WIN_11, WIN_2022, LINUX or MAC_OS_X.")
    public String systemVersion() {
        return versionName(System.getProperty("os.name"));
    }

    @Needs(optionalServices = ShellService.class)
    @Macro(name = "OSBuild", doc = "The build number of Windows. Elsewhere 0.")
    public int build(ScriptContext context) {
        ShellService shell = context.findService(ShellService.class);
        return shell == null ? 0 : shell.buildNumber();
    }

    @Macro(name = "OSServicePack", doc = "The service pack of Windows, usually empty.")
    public String servicePack() {
        return System.getProperty("sun.os.patch.level", "").replace("unknown", "");
    }

    @Macro(name = "OSArch", aliases = "CPUArch", doc = "The architecture of the machine, such as X64, X86 or ARM64.")
    public String architecture() {
        String name = System.getProperty("os.arch");
        return switch (name) {
            case "amd64", "x86_64" -> "X64";
            case "i386", "i686" -> "X86";
            case "aarch64" -> "ARM64";
            default -> name.toUpperCase(Locale.ROOT);
        };
    }

    @Needs(optionalServices = RegistryService.class)
    @Macro(
            name = "OSLang",
            doc =
                    "The code of the language that Windows was installed in, such as 0409 for US English. Elsewhere the user's.")
    public String installedLanguage(ScriptContext context) {
        byte[] text = setting(
                context,
                RegistryService.Root.LOCAL_MACHINE,
                "SYSTEM\\CurrentControlSet\\Control\\Nls\\Language",
                "InstallLanguage");
        return text.length == 0 ? language() : new String(text, StandardCharsets.UTF_16LE).replace("\0", "");
    }

    @Needs(optionalServices = RegistryService.class)
    @Macro(
            name = "MUILang",
            doc = "The code of the user's language, such as 0409. It is 0000 if Windows has noted none.")
    public String usersLanguage(ScriptContext context) {
        if (!WINDOWS) {
            return language();
        }
        byte[] code = setting(context, RegistryService.Root.CURRENT_USER, "Control Panel\\Appearance", "SchemeLangID");
        return code.length < Short.BYTES ? "0000" : "%02X%02X".formatted(code[1], code[0]);
    }

    @Needs(optional = "KeyboardGetLayout", services = HostService.class)
    @Macro(name = "KBLayout", doc = """
            The code of the keyboard layout, such as 00000409. With no display, it is that of the usual keyboard for \
            the user's language.""")
    public String keyboardLayout(ScriptContext context) {
        boolean canAsk = context.service(HostService.class).mayHaveDesktop(context)
                && context.function("KeyboardGetLayout") != null;
        String layout = canAsk ? Values.toText(context.call("KeyboardGetLayout")) : "";
        return layout.isEmpty() ? "0000" + language() : layout;
    }

    static String language() {
        return LanguageCodes.of(Locale.getDefault(Locale.Category.DISPLAY));
    }

    /** Empty if there is no such value, or no registry. */
    private static byte[] setting(ScriptContext context, RegistryService.Root root, String path, String name) {
        RegistryService registry = context.findService(RegistryService.class);
        if (registry == null) {
            return new byte[0];
        }
        try (RegistryService.OpenKey top = registry.connect("", root);
                RegistryService.OpenKey key = top.open(path, RegistryService.Use.READ)) {
            return key.value(name).data().toByteArray();
        } catch (SystemException e) {
            return new byte[0];
        }
    }

    /** AutoIt's name for what Java calls {@code systemName}. */
    static String versionName(String systemName) {
        String name = systemName.toUpperCase(Locale.ROOT);
        if (!name.startsWith("WINDOWS")) {
            return name.replace(' ', '_');
        }
        return "WIN_"
                + name.substring("WINDOWS".length())
                        .replace("SERVER", "")
                        .replace(" ", "")
                        .replace(".", "");
    }
}
