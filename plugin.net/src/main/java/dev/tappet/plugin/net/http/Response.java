package dev.tappet.plugin.net.http;

import dev.tappet.api.text.TextEncoding;
import dev.tappet.api.value.Binary;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A response that has been read whole. */
record Response(URI address, int status, HttpHeaders headers, Binary body) {
    private static final Pattern CHARSET = Pattern.compile("(?i)charset=\"?([a-z\\d][-\\w.:]*)");
    private static final Pattern WORD_START = Pattern.compile("\\b[a-z]");

    /** A byte order mark decides, then the declared character set, and then the bytes, as for a file. */
    String text() {
        byte[] bytes = body.toByteArray();
        byte[] mark =
                TextEncoding.detect(bytes, Math.min(bytes.length, 4), false).byteOrderMark();
        boolean marked = mark.length > 0
                && bytes.length >= mark.length
                && body.slice(0, mark.length).equals(Binary.wrap(mark));
        Matcher declared = CHARSET.matcher(headers.firstValue("Content-Type").orElse(""));
        if (!marked && declared.find() && Charset.isSupported(declared.group(1))) {
            return new String(bytes, Charset.forName(declared.group(1)));
        }
        return TextEncoding.read(bytes);
    }

    /** The JDK's client lowers the case of names, whereas scripts search for {@code Set-Cookie}. */
    String allHeaders() {
        StringBuilder lines = new StringBuilder();
        headers.map().forEach((name, values) -> {
            String spelled =
                    WORD_START.matcher(name).replaceAll(letter -> letter.group().toUpperCase(Locale.ROOT));
            values.forEach(
                    value -> lines.append(spelled).append(": ").append(value).append("\r\n"));
        });
        return lines + "\r\n";
    }

    /** The standard phrase, since the JDK's client drops the server's own. */
    String statusText() {
        return switch (status) {
            case 200 -> "OK";
            case 201 -> "Created";
            case 202 -> "Accepted";
            case 204 -> "No Content";
            case 206 -> "Partial Content";
            case 301 -> "Moved Permanently";
            case 302 -> "Found";
            case 303 -> "See Other";
            case 304 -> "Not Modified";
            case 307 -> "Temporary Redirect";
            case 308 -> "Permanent Redirect";
            case 400 -> "Bad Request";
            case 401 -> "Unauthorized";
            case 403 -> "Forbidden";
            case 404 -> "Not Found";
            case 405 -> "Method Not Allowed";
            case 407 -> "Proxy Authentication Required";
            case 408 -> "Request Timeout";
            case 409 -> "Conflict";
            case 410 -> "Gone";
            case 415 -> "Unsupported Media Type";
            case 422 -> "Unprocessable Content";
            case 429 -> "Too Many Requests";
            case 500 -> "Internal Server Error";
            case 501 -> "Not Implemented";
            case 502 -> "Bad Gateway";
            case 503 -> "Service Unavailable";
            case 504 -> "Gateway Timeout";
            default -> "";
        };
    }
}
