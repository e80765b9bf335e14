package dev.tappet.plugin.browser.engine;

import dev.tappet.api.value.Binary;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;

/** What a page is fetched with. It is posted if it has a body. */
public record Request(String address, Binary body, Map<String, String> headers) {
    public Request(String address) {
        this(address, Binary.EMPTY, Map.of());
    }

    boolean isPlain() {
        return body.length() == 0 && headers.isEmpty();
    }

    String method() {
        return body.length() == 0 ? "GET" : "POST";
    }

    String bodyInBase64() {
        return Base64.getEncoder().encodeToString(body.toByteArray());
    }

    /** With the body of another, whose headers win. */
    Request amendedBy(Request other) {
        Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        all.putAll(headers);
        if (other.body.length() > 0) {
            all.put("Content-Type", "application/x-www-form-urlencoded");
        }
        all.putAll(other.headers);
        return new Request(address, other.body, all);
    }
}
