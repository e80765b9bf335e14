package dev.tappet.plugin.browser.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Secret;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Reads the arguments of {@code Navigate}. A secret's characters stand for themselves in each. */
final class Addresses {
    private Addresses() {}

    /** Takes what people type: a file's path, or an address without its scheme. */
    static String of(ScriptContext context, Object target) {
        String address = (target instanceof Secret secret && secret.startsHidden()
                        ? Secret.reveal(target)
                        : Secret.reveal(target, Addresses::encode))
                .strip();
        if (address.isEmpty()) {
            return "about:blank";
        } else if (address.matches("(?is)[a-z][-+.\\w]+:(?!\\d+(/|$)).*")) {
            return address;
        }
        Path file = context.resolve(address);
        return file != null && (Files.exists(file) || address.matches("(?s)([/\\\\]|\\w:\\\\).*"))
                ? file.toUri().toString()
                : "http://" + address;
    }

    static Binary body(Object data) {
        return data instanceof Binary bytes
                ? bytes
                : Binary.wrap(Secret.reveal(data, Addresses::encode).getBytes(UTF_8));
    }

    static Map<String, String> headers(Object lines) {
        Map<String, String> headers = new HashMap<>();
        Secret.reveal(lines, hidden -> hidden.replaceAll("\\R", " "))
                .lines()
                .map(line -> line.split(":", 2))
                .filter(parts -> parts.length == 2)
                .forEach(parts -> headers.put(parts[0].strip(), parts[1].strip()));
        return headers;
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
