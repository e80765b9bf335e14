package dev.tappet.platform.freedesktop;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Windows's identifiers for XKB's layouts. */
public final class Layouts {
    private static final Map<String, Integer> IDS = parse("""
            us 409 us(dvorak) 10409 us(intl) 20409 dvorak 10409 gb 809 ie 1809 de 407 at 407 ch 807 ch(fr) 100c fr 40c
            be 80c ca 1009 es 40a latam 80a it 410 pt 816 br 416 nl 413 dk 406 no 414 se 41d fi 40b is 40f pl 415
            cz 405 sk 41b hu 40e ro 10418 bg 402 hr 41a si 424 rs c1a gr 408 tr 41f ru 419 ua 422 by 423 ee 425
            lv 426 lt 10427 il 40d ara 401 ir 429 in 439 th 41e vn 42a jp 411 kr 412 cn 804 tw 404 kz 43f""");

    private Layouts() {}

    /** {@code rules} is the root window's {@code _XKB_RULES_NAMES}: rules, model, layouts, variants and options. */
    public static int id(String rules, int group) {
        String[] fields = rules.split("\0", -1);
        String layout = entry(fields, 2, group);
        return IDS.getOrDefault(layout + "(" + entry(fields, 3, group) + ")", IDS.getOrDefault(layout, 0));
    }

    private static String entry(String[] fields, int field, int group) {
        String[] entries = field < fields.length ? fields[field].split(",", -1) : new String[0];
        return group < entries.length ? entries[group] : "";
    }

    private static Map<String, Integer> parse(String pairs) {
        return Pattern.compile("(\\S+) (\\S+)")
                .matcher(pairs)
                .results()
                .collect(Collectors.toUnmodifiableMap(
                        pair -> pair.group(1), pair -> Integer.parseInt(pair.group(2), 16)));
    }
}
