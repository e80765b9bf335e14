package dev.tappet.plugin.excel.file;

import dev.tappet.api.text.TextEncoding;
import dev.tappet.plugin.excel.book.Book;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Tells apart the web pages and XML spreadsheets that reports are exported as. */
final class Markup {
    private static final Pattern START = Pattern.compile("(?i)[\\s\uFEFF]*+(?:<[?!]?[a-z-]|MIME-Version:)");
    private static final Pattern CHARSET = Pattern.compile("(?i)(?:charset|encoding)=[\"']?([a-z0-9][\\w-]*)");
    private static final int HEAD = 4096;

    private Markup() {}

    static boolean is(String text) {
        return START.matcher(text).lookingAt();
    }

    static Book read(byte[] file, CsvText decoded, String name, Consumer<String> warn) throws IOException {
        String text = Encoding.mended(decoded.text());
        Matcher declared = CHARSET.matcher(text).region(0, Math.min(text.length(), HEAD));
        if (text.stripLeading().startsWith("MIME")) {
            throw new IOException("it is a web archive (MHTML), which is not supported");
        } else if (decoded.encoding().kind() == TextEncoding.ANSI
                && declared.find()
                && !declared.group(1).matches("(?i)utf.*|iso-8859-1|us-ascii")
                && Charset.isSupported(declared.group(1))) {
            text = new String(file, declared.group(1));
        } else {
            decoded.doubts().forEach(warn);
        }
        Book book = Book.empty(false);
        Element workbook = text.contains(XmlSpreadsheet.NAMESPACE)
                ? XmlSpreadsheet.workbookOf(Jsoup.parse(text, "", Parser.xmlParser()))
                : null;
        if (workbook == null) {
            new WebPage(book.add(name, 0)).read(Jsoup.parse(text), warn);
        } else {
            new XmlSpreadsheet(book).read(workbook);
        }
        book.setAbridged();
        book.calculator().start(false);
        return book;
    }
}
