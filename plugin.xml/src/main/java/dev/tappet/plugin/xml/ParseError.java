package dev.tappet.plugin.xml;

import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import java.util.Map;
import java.util.Optional;

/** How a document's last load ended. */
final class ParseError extends AutomationObject {
    private final Map<String, Object> members;

    ParseError(int code, String reason, int line, int column, int offset, String text, String url) {
        super("IXMLDOMParseError");
        members = Map.of(
                "",
                code,
                "errorcode",
                code,
                "reason",
                reason,
                "line",
                line,
                "linepos",
                column,
                "filepos",
                offset,
                "srctext",
                text,
                "url",
                url);
    }

    static ParseError none() {
        return new ParseError(0, "", 0, 0, 0, "", "");
    }

    @Override
    protected Object read(Invocation call) {
        return Optional.ofNullable(members.get(call.name())).orElseThrow(call::unknown);
    }
}
