package dev.tappet.platform.win32.machine;

import static com.sun.jna.platform.win32.WinBase.DRIVE_CDROM;
import static com.sun.jna.platform.win32.WinBase.DRIVE_FIXED;
import static com.sun.jna.platform.win32.WinBase.DRIVE_RAMDISK;
import static com.sun.jna.platform.win32.WinBase.DRIVE_REMOTE;
import static com.sun.jna.platform.win32.WinBase.DRIVE_REMOVABLE;
import static com.sun.jna.platform.win32.WinDef.MAX_PATH;
import static dev.tappet.platform.win32.sdk.Constants.SEM_FAILCRITICALERRORS;

import com.sun.jna.Native;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.ptr.IntByReference;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.system.Volume;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.sdk.Failures;

/** A drive letter, a share, or a volume that is mounted in a folder. {@code root} has no final backslash. */
record Win32Volume(String root) implements Volume {
    interface Call<T> {
        T run() throws SystemException;
    }

    private record Facts(String label, long serial, String fileSystem) {}

    static Win32Volume at(String root) {
        return new Win32Volume(root.replaceFirst("\\\\$", ""));
    }

    /** Keeps Windows from asking the user to insert a disk. */
    static <T> T quietly(Call<T> call) throws SystemException {
        int[] before = {0};
        Dlls.Kernel.DLL.setThreadErrorMode(SEM_FAILCRITICALERRORS, before);
        try {
            return call.run();
        } finally {
            Dlls.Kernel.DLL.setThreadErrorMode(before[0], new int[1]);
        }
    }

    int type() {
        return Kernel32.INSTANCE.GetDriveType(root + '\\');
    }

    String device() {
        return "\\\\.\\" + root;
    }

    @Override
    public Kind kind() {
        return switch (type()) {
            case DRIVE_REMOVABLE -> Kind.REMOVABLE;
            case DRIVE_FIXED -> Kind.FIXED;
            case DRIVE_REMOTE -> Kind.NETWORK;
            case DRIVE_CDROM -> Kind.CDROM;
            case DRIVE_RAMDISK -> Kind.RAMDISK;
            default -> Kind.UNKNOWN;
        };
    }

    @Override
    public String fileSystem() throws SystemException {
        return facts().fileSystem();
    }

    @Override
    public String label() throws SystemException {
        return facts().label();
    }

    @Override
    public long serial() throws SystemException {
        return facts().serial();
    }

    @Override
    public void setLabel(String label) throws SystemException {
        quietly(() -> {
            Failures.require(
                    Kernel32.INSTANCE.SetVolumeLabel(root + '\\', label.isEmpty() ? null : label),
                    "set the label of " + root);
            return label;
        });
    }

    private Facts facts() throws SystemException {
        return quietly(() -> {
            char[] label = new char[MAX_PATH + 1];
            char[] fileSystem = new char[MAX_PATH + 1];
            IntByReference serial = new IntByReference();
            Failures.require(
                    Kernel32.INSTANCE.GetVolumeInformation(
                            root + '\\', label, label.length, serial, null, null, fileSystem, fileSystem.length),
                    "read " + root);
            return new Facts(
                    Native.toString(label), Integer.toUnsignedLong(serial.getValue()), Native.toString(fileSystem));
        });
    }
}
