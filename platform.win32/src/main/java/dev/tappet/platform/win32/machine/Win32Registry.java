package dev.tappet.platform.win32.machine;

import static com.sun.jna.platform.win32.WinDef.MAX_PATH;
import static com.sun.jna.platform.win32.WinError.ERROR_ACCESS_DENIED;
import static com.sun.jna.platform.win32.WinError.ERROR_MORE_DATA;
import static com.sun.jna.platform.win32.WinNT.KEY_READ;
import static com.sun.jna.platform.win32.WinNT.KEY_SET_VALUE;
import static com.sun.jna.platform.win32.WinNT.REG_OPTION_NON_VOLATILE;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import com.sun.jna.platform.win32.Advapi32;
import com.sun.jna.platform.win32.WinReg;
import com.sun.jna.platform.win32.WinReg.HKEY;
import com.sun.jna.platform.win32.WinReg.HKEYByReference;
import com.sun.jna.ptr.IntByReference;
import dev.tappet.api.system.RegistryService;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.value.Binary;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.sdk.Failures;
import java.util.Arrays;
import org.osgi.service.component.annotations.Component;

/** The registry. */
@Component
public final class Win32Registry implements RegistryService {
    /** The longest name of a value. A key's is far shorter. */
    private static final int LONGEST_NAME = 16_383;

    @Override
    public OpenKey connect(String computer, Root root) throws SystemException {
        HKEY local = switch (root) {
            case CLASSES_ROOT -> WinReg.HKEY_CLASSES_ROOT;
            case CURRENT_USER -> WinReg.HKEY_CURRENT_USER;
            case LOCAL_MACHINE -> WinReg.HKEY_LOCAL_MACHINE;
            case USERS -> WinReg.HKEY_USERS;
            case CURRENT_CONFIG -> WinReg.HKEY_CURRENT_CONFIG;
        };
        if (computer.isEmpty()) {
            return new Opened(local, false);
        }
        HKEYByReference remote = new HKEYByReference();
        Failures.check(
                Advapi32.INSTANCE.RegConnectRegistry("\\\\" + computer, local, remote),
                "reach the registry of " + computer);
        return new Opened(remote.getValue(), true);
    }

    /** A root of this computer is shared by the whole process, so it is not {@code owned} and stays open. */
    private record Opened(HKEY key, boolean owned) implements OpenKey {
        @Override
        public OpenKey open(String path, Use use) throws SystemException {
            HKEYByReference opened = new HKEYByReference();
            Failures.check(
                    use == Use.CREATE
                            ? Advapi32.INSTANCE.RegCreateKeyEx(
                                    key, path, 0, null, REG_OPTION_NON_VOLATILE, KEY_SET_VALUE, null, opened, null)
                            : Advapi32.INSTANCE.RegOpenKeyEx(
                                    key, path, 0, use == Use.READ ? KEY_READ : KEY_SET_VALUE, opened),
                    "open the key " + path);
            // For the empty path, a root gives itself back.
            return new Opened(opened.getValue(), !opened.getValue().equals(key));
        }

        @Override
        public Value value(String name) throws SystemException {
            IntByReference type = new IntByReference();
            IntByReference size = new IntByReference(MAX_PATH);
            while (true) {
                byte[] data = new byte[size.getValue()];
                int status = Advapi32.INSTANCE.RegQueryValueEx(key, name, 0, type, data, size);
                if (status != ERROR_MORE_DATA) {
                    Failures.check(status, "read the value " + name);
                    return new Value(type.getValue(), Binary.wrap(Arrays.copyOf(data, size.getValue())));
                }
            }
        }

        @Override
        public void setValue(String name, Value value) throws SystemException {
            byte[] data = value.data().toByteArray();
            Failures.check(
                    Advapi32.INSTANCE.RegSetValueEx(key, name, 0, value.type(), data, data.length),
                    "write the value " + name);
        }

        @Override
        public void deleteValue(String name) throws SystemException {
            Failures.check(Advapi32.INSTANCE.RegDeleteValue(key, name), "delete the value " + name);
        }

        @Override
        public void deleteTree(String path) throws SystemException {
            // With no path Windows would empty this key itself.
            Failures.check(
                    path.isBlank() ? ERROR_ACCESS_DENIED : Dlls.Advapi.DLL.regDeleteTreeW(key, new WString(path)),
                    "delete the key " + path);
        }

        @Override
        public String keyName(int index) throws SystemException {
            char[] name = new char[MAX_PATH];
            Failures.check(
                    Advapi32.INSTANCE.RegEnumKeyEx(
                            key, index, name, new IntByReference(name.length), null, null, null, null),
                    "list keys");
            return Native.toString(name);
        }

        @Override
        public String valueName(int index) throws SystemException {
            char[] name = new char[LONGEST_NAME + 1];
            Failures.check(
                    Advapi32.INSTANCE.RegEnumValue(
                            key, index, name, new IntByReference(name.length), null, null, (Pointer) null, null),
                    "list values");
            return Native.toString(name);
        }

        @Override
        public void close() {
            if (owned) {
                Advapi32.INSTANCE.RegCloseKey(key);
            }
        }
    }
}
