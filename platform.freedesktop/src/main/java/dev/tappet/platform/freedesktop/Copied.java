package dev.tappet.platform.freedesktop;

import dev.tappet.api.value.Binary;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** What a script has put on the clipboard, with its media type. */
public record Copied(String type, Binary data) {
    private static final String TEXT = "text/plain;charset=utf-8";

    public static Copied text(String text) {
        return new Copied(TEXT, Binary.wrap(text.getBytes(StandardCharsets.UTF_8)));
    }

    static Copied readFrom(InputStream in) throws IOException {
        return new Copied(new DataInputStream(in).readUTF(), Binary.wrap(in.readAllBytes()));
    }

    public boolean isText() {
        return type.equals(TEXT);
    }

    public byte[] bytes() {
        return data.toByteArray();
    }

    void writeTo(OutputStream out) throws IOException {
        new DataOutputStream(out).writeUTF(type);
        out.write(bytes());
    }
}
