package dev.tappet.itest.desktop;

import dev.tappet.itest.harness.Tappet;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** One form, written in each toolkit, and the script that fills it in. */
final class Ledger {
    static final Path FOLDER = Tappet.CHECKOUT.resolve("itest/src/test/resources/desktop/ledger");
    static final Path START = FOLDER.resolve("start");
    static final Path FILL = FOLDER.resolve("fill.au3");

    /** What the program prints when the script has had its whole effect. */
    static final String FILLED =
            "customer=Zoë & Søns Ω pin=4711 amount=1234.50 currency=GBP paid=1 mail=1 share=7 region=South row=Nut branch=Rent tab=1 marks=1\n";

    private Ledger() {}

    /** The result of each of the script's calls, by its name. */
    static Map<String, String> results(String output) {
        Map<String, String> results = new LinkedHashMap<>();
        output.lines().map(line -> line.split("\t")).forEach(cells -> results.put(cells[0], cells[1]));
        return results;
    }

    /** The results if every call works. */
    static Map<String, String> successes() {
        return results("""
                set text:1|send:1|paste:0|get text:Zoë & Søns Ω|password:1|number:1|combo open:0|combo close:0|\
                combo select:0|combo read:GBP|check:0|check read:1|radio:0|slider:1|list select:0|list read:South|\
                table read:9|table select:1|tree read:Rent|tree select:1|tab turn:0|tab read:2|menu:1|click:1|place:4\
                """.replace(':', '\t').replace('|', '\n'));
    }
}
