package dev.tappet.plugin.process;

import java.util.ArrayList;
import java.util.List;

/** Splits a command line as a Windows program's C runtime does. */
final class CommandLine {
    private CommandLine() {}

    /** Quotes group, {@code \"} and a doubled quote within quotes give a quote, and other backslashes are text. */
    static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean inWord = false;
        boolean quoted = false;
        int backslashes = 0;
        int at = 0;
        while (at < line.length()) {
            char c = line.charAt(at++);
            if (c == '"') {
                word.setLength(word.length() - (backslashes + 1) / 2);
                if (backslashes % 2 == 1) {
                    word.append('"');
                } else if (quoted && line.startsWith("\"", at)) {
                    word.append('"');
                    at++;
                } else {
                    quoted = !quoted;
                }
                inWord = true;
            } else if (quoted || (c != ' ' && c != '\t')) {
                word.append(c);
                inWord = true;
            } else if (inWord) {
                words.add(word.toString());
                word.setLength(0);
                inWord = false;
            }
            backslashes = c == '\\' ? backslashes + 1 : 0;
        }
        if (inWord) {
            words.add(word.toString());
        }
        return words;
    }
}
