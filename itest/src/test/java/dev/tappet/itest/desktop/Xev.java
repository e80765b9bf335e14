package dev.tappet.itest.desktop;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Running;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A window that reports the input which it gets. */
final class Xev {
    private static final Pattern EVENT = Pattern.compile(
            "(?ms)^(Key|Button|Motion)(Press|Release|Notify) event.*?root:\\((-?\\d+,-?\\d+)\\).*?state 0x(\\w+)(.*?)(?=^$|\\z)");
    private static final Pattern DETAIL = Pattern.compile("keysym 0x\\w+, (\\w+)|button (\\d+)");
    private static final Pattern TEXT = Pattern.compile("XmbLookupString gives \\d+ bytes: \\(([0-9a-f ]+)\\)");
    private static final String MARKER = "F9";

    /** The name is a keysym's or a button's, with + for a press and - for a release. Motion has none. */
    record Event(String name, String place, int state, String text) {}

    private final XDesktop desktop;
    private final Running process;
    private final String id;
    private int seen;

    Xev(XDesktop desktop, String title) {
        this.desktop = desktop;
        process = desktop.program(
                "xev",
                "-name",
                title,
                "-geometry",
                "600x400+100+100",
                "-bw",
                "0",
                "-event",
                "keyboard",
                "-event",
                "mouse");
        id = desktop.awaitActive(title);
    }

    String id() {
        return id;
    }

    long pid() {
        return process.pid();
    }

    /** The events since the last call. A key pressed from outside marks their end. */
    List<Event> events() {
        desktop.tool("xdotool", "key", MARKER);
        Await.until(
                () -> unseen().stream().anyMatch(event -> event.name.equals(MARKER + "-")),
                () -> "the marker in " + process);
        List<Event> events = unseen();
        seen += events.size();
        return events.stream().filter(event -> !event.name.startsWith(MARKER)).toList();
    }

    List<String> names() {
        return events().stream()
                .map(Event::name)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    String text() {
        return events().stream().map(Event::text).collect(Collectors.joining());
    }

    void awaitKey(String name) {
        Await.until(() -> unseen().stream().anyMatch(event -> event.name.equals(name)), () -> name + " in " + process);
    }

    private List<Event> unseen() {
        return EVENT.matcher(process.out())
                .results()
                .skip(seen)
                .map(event -> {
                    Matcher detail = DETAIL.matcher(event.group(5));
                    Matcher text = TEXT.matcher(event.group(5));
                    String name = detail.find()
                            ? Objects.requireNonNullElse(detail.group(1), detail.group(2))
                                    + (event.group(2).equals("Press") ? "+" : "-")
                            : "";
                    return new Event(
                            name,
                            event.group(3),
                            Integer.parseInt(event.group(4), 16),
                            text.find() ? new String(HexFormat.ofDelimiter(" ").parseHex(text.group(1)), UTF_8) : "");
                })
                .toList();
    }
}
