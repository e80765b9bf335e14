package dev.tappet.plugin.registry;

import dev.tappet.api.ScriptError;
import dev.tappet.api.command.CommandException;
import dev.tappet.api.system.RegistryService.Value;
import dev.tappet.api.text.Ansi;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Values;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code .reg} files of regedit. */
final class RegFile {
    private static final String HEADER = "Windows Registry Editor Version 5.00";

    private static final String ANSI_HEADER = "REGEDIT4";
    private static final int WIDTH = 77;
    private static final Pattern HEX = Pattern.compile("(?i)hex(?:\\((\\p{XDigit}{1,8})\\))?:");
    private static final Pattern DWORD = Pattern.compile("(?is)dword:\\s*(\\p{XDigit}{1,8})\\s*(?:;.*)?");

    private final String file;
    private final Iterator<String> lines;
    private final List<Change> changes = new ArrayList<>();
    private int lineNumber;
    private String line = "";
    private int at;
    private boolean isAnsi;

    private RegFile(String file, byte[] content) {
        this.file = file;
        this.lines = TextEncoding.read(content).lines().iterator();
    }

    /** @throws CommandException naming the first line that is wrong */
    static List<Change> parse(String file, byte[] content) {
        return new RegFile(file, content).parse();
    }

    /** The text that makes these keys and values, of which each key comes before its own. */
    static String text(List<Change> content) {
        StringBuilder text = new StringBuilder(HEADER + "\r\n");
        for (Change change : content) {
            if (change.key().lines().count() > 1) {
                throw new ScriptError("a .reg file cannot hold the line break in the key " + change.key());
            }
            text.append(
                    change.kind() == Change.Kind.CREATE_KEY
                            ? "\r\n[" + change.key() + "]\r\n"
                            : line(change.name(), change.value()));
        }
        return text.append("\r\n").toString();
    }

    static byte[] bytes(List<Change> content) {
        return TextEncoding.UTF16LE.encode("\uFEFF" + text(content));
    }

    /** A value's line, with its end. What the short forms would not give back exactly is written as bytes. */
    private static String line(String name, Value value) {
        StringBuilder out = new StringBuilder(name.isEmpty() ? "@" : quoted(name)).append('=');
        Binary data = value.data();
        String text = value.type() == StoredValues.SZ && data.length() % 2 == 0 ? StoredValues.textOf(data) : "";
        if (text.matches("[^\0\r\n]*+\0")) {
            out.append(quoted(text.substring(0, text.length() - 1)));
        } else if (value.type() == StoredValues.DWORD && data.length() == Integer.BYTES) {
            out.append("dword:").append(HexFormat.of().toHexDigits(Values.toInt(data)));
        } else {
            out.append(
                    value.type() == StoredValues.BINARY ? "hex:" : "hex(" + Integer.toHexString(value.type()) + "):");
            for (int i = 0, lineStart = 0; i < data.length(); i++) {
                out.append(HexFormat.of().toHexDigits(data.byteAt(i)));
                if (i + 1 < data.length() && out.append(',').length() - lineStart >= WIDTH) {
                    lineStart = out.append("\\\r\n").length();
                    out.append("  ");
                }
            }
        }
        return out.append("\r\n").toString();
    }

    private static String quoted(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + '"';
    }

    private List<Change> parse() {
        isAnsi = next() && line.equals(ANSI_HEADER);
        if (!isAnsi && !line.equals(HEADER)) {
            throw fault("a .reg file starts with \"" + HEADER + "\" or \"" + ANSI_HEADER + "\"");
        }
        String key = null;
        boolean deleted = false;
        while (next()) {
            if (line.startsWith("[")) {
                deleted = line.startsWith("[-");
                key = key(deleted ? 2 : 1);
                changes.add(deleted ? Change.deleteKey(key) : Change.createKey(key));
            } else if (line.equals(HEADER) || line.equals(ANSI_HEADER)) {
                // Files get joined.
                isAnsi = line.equals(ANSI_HEADER);
            } else if (key == null) {
                throw fault("a value must follow a key in square brackets");
            } else if (!deleted) {
                changes.add(value(key));
            }
        }
        return changes;
    }

    /** Goes to the next line that is no blank or comment. */
    private boolean next() {
        while (lines.hasNext()) {
            lineNumber++;
            line = lines.next().strip().replaceFirst("^\uFEFF", "");
            at = 0;
            if (!line.isEmpty() && !line.startsWith(";") && !line.startsWith("#")) {
                return true;
            }
        }
        return false;
    }

    private String key(int start) {
        int end = line.lastIndexOf(']');
        if (end < 0) {
            throw fault("the key lacks its closing ]");
        }
        return KeyName.parse(line.substring(start, end))
                .filter(name -> name.computer().isEmpty())
                .orElseThrow(() -> fault("a key starts with a root such as HKEY_CURRENT_USER"))
                .fullName();
    }

    private Change value(String key) {
        String name = take("@") ? "" : quotedText();
        if (!take("=")) {
            throw fault("= must follow the value's name");
        } else if (take("-")) {
            requireEnd();
            return Change.deleteValue(key, name);
        } else if (line.startsWith("\"", at)) {
            String text = quotedText();
            requireEnd();
            return Change.setValue(key, name, StoredValues.text(StoredValues.SZ, text));
        }
        Matcher number = DWORD.matcher(line).region(at, line.length());
        Matcher hex = HEX.matcher(line).region(at, line.length());
        if (number.matches()) {
            return Change.setValue(key, name, StoredValues.dword(Long.parseLong(number.group(1), 16)));
        } else if (!hex.lookingAt()) {
            throw fault("a value is text in quotes, dword: with up to eight hexadecimal digits, or hex: with bytes");
        }
        int type = hex.group(1) == null ? StoredValues.BINARY : Integer.parseUnsignedInt(hex.group(1), 16);
        at = hex.end();
        byte[] data = hexBytes();
        data = isAnsi && StoredValues.isText(type) ? TextEncoding.UTF16LE.encode(Ansi.decode(data)) : data;
        return Change.setValue(key, name, new Value(type, Binary.wrap(data)));
    }

    private String quotedText() {
        if (!line.startsWith("\"", at++)) {
            throw fault("a value's name is in quotes, or is @");
        }
        StringBuilder text = new StringBuilder();
        while (true) {
            if (at >= line.length()) {
                throw fault("the text lacks its closing quote");
            }
            char unit = line.charAt(at++);
            int escape = unit == '\\' && at < line.length() ? "\\\"nr".indexOf(line.charAt(at)) : -1;
            if (unit == '"') {
                return text.toString();
            }
            at += escape < 0 ? 0 : 1;
            text.append(escape < 0 ? unit : "\\\"\n\r".charAt(escape));
        }
    }

    private byte[] hexBytes() {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        boolean continues;
        do {
            String part = line.substring(at).split(";", 2)[0].strip();
            continues = part.endsWith("\\");
            for (StringTokenizer each = new StringTokenizer(part, ", \t\\"); each.hasMoreTokens(); ) {
                String digits = each.nextToken();
                if (digits.length() > 2 || !digits.chars().allMatch(HexFormat::isHexDigit)) {
                    throw fault("a byte is two hexadecimal digits");
                }
                data.write(HexFormat.fromHexDigits(digits));
            }
            if (continues && !next()) {
                throw fault("the file ends within a value");
            }
        } while (continues);
        return data.toByteArray();
    }

    private boolean take(String mark) {
        skipBlanks();
        boolean found = line.startsWith(mark, at);
        at += found ? 1 : 0;
        skipBlanks();
        return found;
    }

    private void skipBlanks() {
        while (at < line.length() && Character.isWhitespace(line.charAt(at))) {
            at++;
        }
    }

    private void requireEnd() {
        if (!take(";") && at < line.length()) {
            throw fault("something follows the value; a quote within text is written \\\"");
        }
    }

    private CommandException fault(String message) {
        return new CommandException(file + ":" + Math.max(1, lineNumber) + ": " + message + "; nothing was changed");
    }
}
