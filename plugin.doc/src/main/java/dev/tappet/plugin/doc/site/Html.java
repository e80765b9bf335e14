package dev.tappet.plugin.doc.site;

/** Escaping, and the frame that all pages share. */
final class Html {
    private Html() {}

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** {@code label} is HTML already. */
    static String link(String address, String label) {
        return "<a href=\"" + escape(address) + "\">" + label + "</a>";
    }

    /** An {@code id} for a heading or a row. The prefix keeps it from being one that the search script looks for. */
    static String anchor(String text) {
        return "at-" + text.replaceAll("\\W+", "-");
    }

    static String page(String title, String site, CharSequence content) {
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'self' file:; script-src 'self' file:">
                <title>%s</title>
                <link rel="stylesheet" href="site.css">
                <script src="topics.js" defer></script>
                <script src="search.js" defer></script>
                </head>
                <body>
                <header>
                <a href="index.html">%s</a>
                <input id="search" type="search" placeholder="Search (press /)" aria-label="Search" autocomplete="off">
                </header>
                <section id="results" aria-live="polite" hidden></section>
                <main id="content">
                %s</main>
                </body>
                </html>
                """.formatted(escape(title), escape(site), content);
    }
}
