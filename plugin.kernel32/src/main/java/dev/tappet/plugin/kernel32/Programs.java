package dev.tappet.plugin.kernel32;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;

/** What kind of program a file is. */
@Dll("kernel32")
public final class Programs {
    private static final int BITS_32 = 0, BITS_64 = 6, BAD_FORMAT = 193;
    private static final int ELF = 0x464C457F, MZ = 0x5A4D, PE = 0x4550, PE_64 = 0x20B, IS_DLL = 0x2000;
    private static final int HEAD = 4096;

    private Programs() {}

    /** Tells whether a file is a program of Linux or of Windows, and gives 0 for one of 32 bits and 6 for one of 64. */
    public static boolean getBinaryType(ScriptContext context, String path, Buffer type) throws IOException {
        ByteBuffer head = ByteBuffer.allocate(HEAD).order(ByteOrder.LITTLE_ENDIAN);
        try (InputStream in = Files.newInputStream(Dlls.file(context, path))) {
            head.put(in.readNBytes(HEAD));
        }
        if (head.getInt(0) == ELF) {
            return type.setInts(head.get(4) == 2 ? BITS_64 : BITS_32);
        }
        int header = head.getInt(0x3C);
        DllError.check(
                head.getShort(0) == MZ
                        && header > 0
                        && header < HEAD - 26
                        && head.getInt(header) == PE
                        && (head.getShort(header + 22) & IS_DLL) == 0,
                BAD_FORMAT);
        return type.setInts(head.getShort(header + 24) == PE_64 ? BITS_64 : BITS_32);
    }
}
