package dev.tappet.platform.win32.machine;

import static com.sun.jna.platform.win32.WinNT.FILE_SHARE_READ;
import static com.sun.jna.platform.win32.WinNT.FILE_SHARE_WRITE;
import static com.sun.jna.platform.win32.WinNT.OPEN_EXISTING;
import static dev.tappet.platform.win32.sdk.Constants.IOCTL_STORAGE_QUERY_PROPERTY;

import com.sun.jna.Memory;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.ptr.IntByReference;
import dev.tappet.api.system.SystemException;
import dev.tappet.platform.win32.sdk.Failures;
import dev.tappet.platform.win32.sdk.Owned;
import dev.tappet.platform.win32.sdk.Struct;
import java.util.Optional;

/** A disk or a volume, open for questions. Those need no administrator. */
record Device(Owned file) implements AutoCloseable {
    private static final int ANSWER_BYTES = 4096;

    static Device open(String name, int rights) throws SystemException {
        return Win32Volume.quietly(() -> new Device(Owned.of(
                Kernel32.INSTANCE.CreateFile(
                        name, rights, FILE_SHARE_READ | FILE_SHARE_WRITE, null, OPEN_EXISTING, 0, null),
                "open " + name)));
    }

    byte[] control(int code, byte[] question) throws SystemException {
        try (Memory buffer = new Memory(ANSWER_BYTES)) {
            buffer.clear();
            buffer.write(0, question, 0, question.length);
            Failures.require(
                    Kernel32.INSTANCE.DeviceIoControl(
                            file.handle(),
                            code,
                            question.length == 0 ? null : buffer,
                            question.length,
                            buffer,
                            ANSWER_BYTES,
                            new IntByReference(),
                            null),
                    "operate a drive");
            return buffer.getByteArray(0, ANSWER_BYTES);
        }
    }

    /** Empty if its driver has no answer, as for the size of an empty card reader. */
    Optional<byte[]> ask(int code, byte... question) {
        try {
            return Optional.of(control(code, question));
        } catch (SystemException e) {
            return Optional.empty();
        }
    }

    Optional<byte[]> property(int id) {
        return ask(
                IOCTL_STORAGE_QUERY_PROPERTY,
                Struct.STORAGE_PROPERTY_QUERY.create().set("PropertyId", id).bytes());
    }

    @Override
    public void close() {
        file.close();
    }
}
