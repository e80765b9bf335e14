package dev.tappet.platform.x11.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads the cookies that open a display. libxcb would read only the file that this process's environment names. */
final class Authority {
    static final String SCHEME = "MIT-MAGIC-COOKIE-1";

    private Authority() {}

    static List<byte[]> cookies(Map<String, String> environment, String display) {
        String file = environment.getOrDefault("XAUTHORITY", environment.getOrDefault("HOME", "") + "/.Xauthority");
        String number = display.replaceFirst(".*:(\\d+)(\\.\\d+)?$", "$1");
        List<byte[]> cookies = new ArrayList<>();
        try (DataInputStream in = new DataInputStream(Files.newInputStream(Path.of(file)))) {
            while (in.readNBytes(2).length == 2) {
                field(in);
                String forNumber = new String(field(in), ISO_8859_1);
                String scheme = new String(field(in), ISO_8859_1);
                byte[] cookie = field(in);
                if (scheme.equals(SCHEME) && (forNumber.isEmpty() || forNumber.equals(number))) {
                    cookies.add(cookie);
                }
            }
        } catch (IOException | InvalidPathException e) {
            // Many displays need no cookie, and one that does will say so.
        }
        return cookies;
    }

    private static byte[] field(DataInputStream in) throws IOException {
        return in.readNBytes(in.readUnsignedShort());
    }
}
