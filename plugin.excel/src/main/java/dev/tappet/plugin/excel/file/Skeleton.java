package dev.tappet.plugin.excel.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Prepares the XML parts of an xlsx file for POI. Their bytes are handled as characters, whatever their encoding. */
final class Skeleton {
    private static final int CHUNK = 1 << 16;
    private static final int SNIFFED = 1024;
    private static final Pattern ROOT = Pattern.compile("<(\\w+:|)(\\w+)");
    private static final Pattern GRID_START = Pattern.compile("<(\\w+:|)(?:cols|sheetData)[\\s/>]");
    private static final String STRICT_HOST = "http://purl.oclc.org/ooxml/";
    private static final Pattern STRICT =
            Pattern.compile("(?<=[\"'])" + Pattern.quote(STRICT_HOST) + "(\\w+)/([\\w/]+)");

    private Skeleton() {}

    /** The name of the outermost element. */
    static String root(InputStream in) throws IOException {
        Matcher root = ROOT.matcher(new String(in.readNBytes(SNIFFED), ISO_8859_1));
        return root.find() ? root.group(2) : "";
    }

    /** A worksheet with no columns, rows or cells, which are passed over as they stream by. */
    static byte[] withoutGrid(InputStream in) throws IOException {
        String text = "";
        Matcher start = GRID_START.matcher(text);
        while (!start.reset(text).find()) {
            text += more(in, Math.max(CHUNK, text.length()));
        }
        String head = text.substring(0, start.start()) + "<"
                + ROOT.matcher(text).results().findFirst().orElseThrow().group(1) + "sheetData/>";
        Matcher end = Pattern.compile("</" + start.group(1) + "sheetData\\s*>|<" + start.group(1) + "sheetData[^<>]*/>")
                .matcher("");
        while (!text.contains("sheetData") || !end.reset(text).find()) {
            text = text.substring(Math.max(0, text.length() - SNIFFED)) + more(in, CHUNK);
        }
        return (head + text.substring(end.end()) + new String(in.readAllBytes(), ISO_8859_1)).getBytes(ISO_8859_1);
    }

    /** Strict Open XML differs from the usual kind, which alone POI reads, in the names of its namespaces. */
    static byte[] transitional(byte[] part) {
        String text = new String(part, ISO_8859_1);
        if (!text.contains(STRICT_HOST)) {
            return part;
        }
        return STRICT.matcher(text)
                .replaceAll(name -> "http://schemas.openxmlformats.org/$1/2006/"
                        + name.group(2).replaceFirst("(extended|custom)Properties$", "$1-properties"))
                .replaceAll(" (?:conformance|dateCompatibility)=\"\\w+\"", "")
                .getBytes(ISO_8859_1);
    }

    private static String more(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length == 0) {
            throw new IOException("it is damaged: a sheet has no cells");
        }
        return new String(bytes, ISO_8859_1);
    }
}
