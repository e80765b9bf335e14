package dev.tappet.platform.linux;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of {@code /proc/self/mountinfo}.
 *
 * @param number the device's, as "major:minor"
 * @param source the device's path, or whatever else the file system was mounted from
 */
record Mount(String number, String point, String type, String source) {
    private static final Pattern OCTAL = Pattern.compile("\\\\([0-3][0-7]{2})");

    /** Those that can be seen: a later mount hides an earlier one at the same point. */
    static List<Mount> parse(String mountinfo) {
        Map<String, Mount> byPoint = new LinkedHashMap<>();
        mountinfo.lines().map(line -> List.of(line.split(" ", -1))).forEach(fields -> {
            int dash = fields.indexOf("-");
            Mount mount = new Mount(
                    fields.get(2), unescape(fields.get(4)), fields.get(dash + 1), unescape(fields.get(dash + 2)));
            byPoint.put(mount.point, mount);
        });
        return List.copyOf(byPoint.values());
    }

    private static String unescape(String field) {
        return OCTAL.matcher(field)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 8))));
    }
}
