package dev.tappet.platform.win32.machine;

import dev.tappet.platform.win32.sdk.Fields;
import dev.tappet.platform.win32.sdk.Struct;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Reads the answers of storage drivers. */
final class Descriptors {
    /** In the order of {@code STORAGE_BUS_TYPE}. */
    static final List<String> BUSES = List.of(
            "Unknown",
            "SCSI",
            "ATAPI",
            "ATA",
            "1394",
            "SSA",
            "Fibre",
            "USB",
            "RAID",
            "iSCSI",
            "SAS",
            "SATA",
            "SD",
            "MMC",
            "Virtual",
            "FileBackedVirtual",
            "Spaces",
            "NVMe");

    private Descriptors() {}

    static String bus(byte[] descriptor) {
        long type = Struct.STORAGE_DEVICE_DESCRIPTOR.in(descriptor, 0).get("BusType");
        return BUSES.get(type < BUSES.size() ? (int) type : 0);
    }

    static boolean isRemovable(byte[] descriptor) {
        return Struct.STORAGE_DEVICE_DESCRIPTOR.in(descriptor, 0).get("RemovableMedia") != 0;
    }

    static String model(byte[] descriptor) {
        Fields fields = Struct.STORAGE_DEVICE_DESCRIPTOR.in(descriptor, 0);
        String all = new String(descriptor, StandardCharsets.ISO_8859_1);
        return LongStream.of(fields.get("VendorIdOffset"), fields.get("ProductIdOffset"))
                .filter(offset -> offset > 0 && offset < descriptor.length)
                .mapToObj(
                        offset -> all.substring((int) offset).split("\0", 2)[0].strip())
                .collect(Collectors.joining(" "))
                .strip();
    }

    /** The numbers of the disks that a volume lies on. */
    static List<Integer> disks(byte[] extents) {
        int first = Struct.VOLUME_DISK_EXTENTS.offset("Extents");
        return IntStream.range(
                        0, (int) Struct.VOLUME_DISK_EXTENTS.in(extents, 0).get("NumberOfDiskExtents"))
                .mapToObj(i -> (int) Struct.DISK_EXTENT
                        .in(extents, first + i * Struct.DISK_EXTENT.size())
                        .get("DiskNumber"))
                .distinct()
                .toList();
    }
}
