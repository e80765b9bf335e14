package dev.tappet.platform.win32.sdk;

/** The programs and libraries that this process has loaded. */
public final class Modules {
    private static final int LONGEST_PATH = 32_768;

    private Modules() {}

    /** With 0, the program's own. */
    public static String fileOf(long module) {
        char[] path = new char[LONGEST_PATH];
        return new String(path, 0, Dlls.Kernel.DLL.getModuleFileNameW(module, path, path.length));
    }
}
