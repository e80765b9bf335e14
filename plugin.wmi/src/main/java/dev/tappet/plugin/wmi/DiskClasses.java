package dev.tappet.plugin.wmi;

import dev.tappet.plugin.wmi.Catalog.Numbered;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import oshi.hardware.HWDiskStore;
import oshi.hardware.HWPartition;
import oshi.software.os.OSFileStore;

/** The classes of disks. A mount point stands where Windows has a drive letter. */
final class DiskClasses {
    private static final int LOCAL = 3;
    private static final int NETWORK = 4;
    private static final int OPTICAL = 5;

    private record Partition(int disk, int index, HWPartition details) {}

    private DiskClasses() {}

    static void declare(Catalog catalog) {
        Supplier<List<Numbered<HWDiskStore>>> disks =
                () -> Numbered.all(catalog.hardware().getDiskStores());
        volume(catalog, "Win32_LogicalDisk", "Size", "VolumeName");
        volume(catalog, "Win32_Volume", "Capacity", "Label");
        catalog.many("Win32_DiskDrive", "DeviceID", disks)
                .with("Index", Numbered::index)
                .with("DeviceID Name", disk -> disk.thing().getName())
                .with("Model Caption", disk -> disk.thing().getModel())
                .with("SerialNumber", disk -> disk.thing().getSerial())
                .with("Size", disk -> disk.thing().getSize())
                .with("Partitions", disk -> disk.thing().getPartitions().size());
        catalog.many("Win32_PhysicalMedia", "Tag", disks)
                .with("Tag", disk -> disk.thing().getName())
                .with("SerialNumber", disk -> disk.thing().getSerial());
        catalog.many(
                        "Win32_DiskPartition",
                        "DeviceID",
                        () -> disks.get().stream()
                                .flatMap(disk -> Numbered.all(disk.thing().getPartitions()).stream()
                                        .map(each -> new Partition(disk.index(), each.index(), each.thing())))
                                .toList())
                .with("DeviceID Name Caption", each -> "Disk #" + each.disk() + ", Partition #" + each.index())
                .with("DiskIndex", Partition::disk)
                .with("Index", Partition::index)
                .with("Type Description", each -> each.details().getType())
                .with("Size", each -> each.details().getSize());
    }

    private static void volume(Catalog catalog, String name, String size, String label) {
        catalog.many(name, "DeviceID", () -> catalog.system().getFileSystem().getFileStores())
                .with("DeviceID Name Caption DriveLetter", OSFileStore::getMount)
                .with("Description", OSFileStore::getDescription)
                .with(
                        "DriveType",
                        store -> store.getType().matches("iso9660|udf") ? OPTICAL : store.isLocal() ? LOCAL : NETWORK)
                .with("FileSystem", OSFileStore::getType)
                .with(size, OSFileStore::getTotalSpace)
                .with("FreeSpace", OSFileStore::getUsableSpace)
                .with(label, OSFileStore::getLabel)
                .with(
                        "VolumeSerialNumber",
                        store -> store.getUUID()
                                .replace("-", "")
                                .replaceFirst("(.{8}).*", "$1")
                                .toUpperCase(Locale.ROOT))
                .with("ProviderName", store -> store.isLocal() ? null : store.getVolume())
                .withRun("SystemName", (context, store) -> Catalog.computerName(context));
    }
}
