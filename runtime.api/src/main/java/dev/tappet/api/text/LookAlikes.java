package dev.tappet.api.text;

/** What Windows writes in code page 1252 for a character that the page lacks: "Łódź" becomes "Lódz". */
final class LookAlikes {
    // Pairs of a character and its byte, in the order of the characters.
    private static final String PAIRS =
            "ĀAāaĂAăaĄAąaĆCćcĈCĉcĊCċcČCčcĎDďdĐÐđdĒEēeĔEĕeĖEėeĘEęeĚEěeĜGĝgĞGğgĠGġgĢGģgĤHĥhĦHħhĨIĩiĪIīiĬIĭiĮIįi"
                    + "İIıiĴJĵjĶKķkĹLĺlĻLļlĽLľlŁLłlŃNńnŅNņnŇNňnŌOōoŎOŏoŐOőoŔRŕrŖRŗrŘRřrŚSśsŜSŝsŞSşsŢTţtŤTťtŦTŧtŨUũuŪUūu"
                    + "ŬUŭuŮUůuŰUűuŲUųuŴWŵwŶYŷyŹZźzŻZżzƀbƉÐƑ\u0083ƗIƚlƟOƠOơoƫtƮTƯUưuƶzǀ|ǃ!ǍAǎaǏIǐiǑOǒoǓUǔuǕUǖuǗUǘuǙUǚu"
                    + "ǛUǜuǞAǟaǤGǥgǦGǧgǨKǩkǪOǫoǬOǭoǰjɡgʹ'ʺ\"ʼ'\u02C4^ˈ'ˉ\u00AFˊ\u00B4ˋ`ˍ_\u02DA\u00B0\u0300`"
                    + "\u0301\u00B4\u0302^\u0303~\u0304\u00AF\u0305\u00AF\u0308\u00A8\u030A\u00B0\u030E\"\u0327\u00B8"
                    + "\u0331_\u0332_\u037E;ΓGΘTΣSΦFΩOαaβßδdεeμµπpσsτtφfһh\u0589:\u066A%\u2000 \u2001 \u2002 \u2003 "
                    + "\u2004 \u2005 \u2006 \u2010-\u2011-\u2017=\u2024\u00B7\u2032'\u2035`\u2044/\u2070\u00B0\u20744"
                    + "\u20755\u20766\u20777\u20788\u207Fn\u20800\u20811\u20822\u20833\u20844\u20855\u20866\u20877"
                    + "\u20888\u20899\u20A1\u00A2\u20A4\u00A3\u20A7P\u2102C\u2107E\u210Ag\u210BH\u210CH\u210DH\u210Eh"
                    + "\u2110I\u2111I\u2112L\u2113l\u2115N\u2118P\u2119P\u211AQ\u211BR\u211CR\u211DR\u2124Z\u2128Z"
                    + "\u212AK\u212BÅ\u212CB\u212DC\u212Ee\u212Fe\u2130E\u2131F\u2133M\u2134o\u2205Ø\u2212-\u2213\u00B1"
                    + "\u2215/\u2216\\\u2217*\u2218\u00B0\u2219\u00B7\u221Av\u221E8\u2223|\u2229n\u2236:\u223C~"
                    + "\u2248\u0098\u2261=\u2264=\u2265=\u226A\u00AB\u226B\u00BB\u22C5\u00B7\u2302\u00A6\u2303^"
                    + "\u2310\u00AC\u2320(\u2321)\u2329<\u232A>\u2500-\u2502\u00A6\u250C+\u2510+\u2514+\u2518+\u251C+"
                    + "\u2524\u00A6\u252C-\u2534-\u253C+\u2550-\u2551\u00A6\u2552+\u2553+\u2554+\u2555+\u2556+\u2557+"
                    + "\u2558+\u2559+\u255A+\u255B+\u255C+\u255D+\u255E\u00A6\u255F\u00A6\u2560\u00A6\u2561\u00A6"
                    + "\u2562\u00A6\u2563\u00A6\u2564-\u2565-\u2566-\u2567-\u2568-\u2569-\u256A+\u256B+\u256C+"
                    + "\u2580\u00AF\u2584_\u2588\u00A6\u258C\u00A6\u2590\u00A6\u2591\u00A6\u2592\u00A6\u2593\u00A6"
                    + "\u25A0\u00A6\u263C\u00A4\u2758|\u3000 \u3008<\u3009>\u300A\u00AB\u300B\u00BB\u301A[\u301B]"
                    + "\u30FB\u00B7";

    private LookAlikes() {}

    static int byteFor(char unit) {
        if (unit >= '！' && unit <= '～') {
            return unit - '！' + '!';
        }
        int low = 0;
        int high = PAIRS.length() / 2;
        while (low < high) {
            int middle = (low + high) >>> 1;
            char candidate = PAIRS.charAt(2 * middle);
            if (candidate == unit) {
                return PAIRS.charAt(2 * middle + 1);
            } else if (candidate < unit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return '?';
    }
}
