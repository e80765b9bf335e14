package dev.tappet.plugin.net.http;

import dev.tappet.api.text.TextEncoding;
import dev.tappet.api.value.Binary;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A response that has been read whole. */
record Response(URI address, int status, String statusText, Headers headers, Binary body) {
    private static final Pattern CHARSET = Pattern.compile("(?i)charset=\"?([a-z\\d][-\\w.:]*)");

    /** A byte order mark decides, then the declared character set, and then the bytes, as for a file. */
    String text() {
        byte[] bytes = body.toByteArray();
        byte[] mark =
                TextEncoding.detect(bytes, Math.min(bytes.length, 4), false).byteOrderMark();
        boolean marked = mark.length > 0
                && bytes.length >= mark.length
                && body.slice(0, mark.length).equals(Binary.wrap(mark));
        Matcher declared = CHARSET.matcher(headers.first("Content-Type").orElse(""));
        if (!marked && declared.find() && Charset.isSupported(declared.group(1))) {
            return new String(bytes, Charset.forName(declared.group(1)));
        }
        return TextEncoding.read(bytes);
    }
}
