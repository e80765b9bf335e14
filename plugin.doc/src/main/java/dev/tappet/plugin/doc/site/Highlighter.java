package dev.tappet.plugin.doc.site;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Colours AutoIt source, and links the functions in it to their topics. */
final class Highlighter {
    private static final List<String> STYLES = List.of("comment", "string", "directive", "variable", "keyword");
    private static final Pattern TOKEN = Pattern.compile(
            "(?im)(?<comment>;.*)"
                    + "|(?<string>\"[^\"\\n]*+\"|'[^'\\n]*+')|(?<directive>^ *+#.*)|(?<variable>[$@]\\w++)"
                    + "|(?<keyword>(?:And|ByRef|Case|Const|Continue(?:Case|Loop)|Default|Dim|Do|Else(?:If)?"
                    + "|End(?:Func|If|Select|Switch|With)|Enum|Exit(?:Loop)?|False|For|Func|Global|If|In|Local|Next|Not|Null|Or"
                    + "|ReDim|Return|Select|Static|Step|Switch|Then|To|True|Until|WEnd|While|With)\\b)|(?<call>\\w++(?=\\())|\\.?\\w++");

    private Highlighter() {}

    static String html(String code, Prose prose) {
        StringBuilder html = new StringBuilder();
        Matcher token = TOKEN.matcher(code);
        int start = 0;
        while (token.find()) {
            String text = Html.escape(token.group());
            String file = token.group("call") == null ? null : prose.fileOf(token.group());
            html.append(Html.escape(code.substring(start, token.start())))
                    .append(STYLES.stream()
                            .filter(style -> token.group(style) != null)
                            .map(style -> "<span class=\"" + style + "\">" + text + "</span>")
                            .findFirst()
                            .orElse(file == null ? text : Html.link(file, text)));
            start = token.end();
        }
        return html.append(Html.escape(code.substring(start))).toString();
    }
}
