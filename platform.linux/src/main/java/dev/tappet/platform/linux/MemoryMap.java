package dev.tappet.platform.linux;

import dev.tappet.api.system.ProcessMemory.Image;
import dev.tappet.api.system.ProcessMemory.Region;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the text of {@code /proc/PID/maps}. */
final class MemoryMap {
    private static final String DELETED = " (deleted)";

    private MemoryMap() {}

    static List<Region> regions(String maps) {
        return maps.lines().map(MemoryMap::region).toList();
    }

    /** The files that have code mapped, with {@code program} first. */
    static List<Image> images(List<Region> regions, String program) {
        Map<String, List<Region>> byFile = new LinkedHashMap<>();
        byFile.put(program.replace(DELETED, ""), new ArrayList<>());
        for (Region region : regions) {
            if (region.name().startsWith("/")) {
                byFile.computeIfAbsent(region.name(), name -> new ArrayList<>()).add(region);
            }
        }
        List<Image> images = new ArrayList<>();
        byFile.forEach((path, parts) -> {
            // Wine maps only the header of a Windows program from its file.
            if (parts.stream().anyMatch(part -> part.executable() || path.matches("(?i).*\\.(exe|dll)"))) {
                long base = parts.get(0).start();
                Region last = parts.get(parts.size() - 1);
                images.add(new Image(path, base, last.start() + last.size() - base));
            }
        });
        return images;
    }

    /** From "start-end permissions offset device inode name". */
    private static Region region(String line) {
        String[] fields = line.split(" +", 6);
        int dash = fields[0].indexOf('-');
        long start = Long.parseUnsignedLong(fields[0].substring(0, dash), 16);
        long end = Long.parseUnsignedLong(fields[0].substring(dash + 1), 16);
        return new Region(
                start,
                end - start,
                fields[1].contains("r"),
                fields[1].contains("w"),
                fields[1].contains("x"),
                fields.length > 5 ? fields[5].replace(DELETED, "") : "");
    }
}
