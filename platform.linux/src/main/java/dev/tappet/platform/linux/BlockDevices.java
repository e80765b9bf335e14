package dev.tappet.platform.linux;

import dev.tappet.api.system.Disk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The block devices and mounts of one moment, from the {@code sys}, {@code proc} and {@code dev} under a root. */
final class BlockDevices {
    private static final int SECTOR = 512;
    private static final Pattern HEX_ESCAPE = Pattern.compile("\\\\x(\\p{XDigit}{2})");

    /** What a device's path in sysfs holds if it hangs off each bus. The first that matches is the one. */
    private static final List<Map.Entry<String, String>> BUSES = List.of(
            Map.entry("/usb", "USB"),
            Map.entry("/nvme", "NVMe"),
            Map.entry("/ata", "SATA"),
            Map.entry("/mmc", "MMC"),
            Map.entry("/fw", "1394"),
            Map.entry("/session", "iSCSI"),
            Map.entry("/rport-", "Fibre"),
            Map.entry("/end_device-", "SAS"),
            Map.entry("/host", "SCSI"),
            Map.entry("/virtio", "Virtual"),
            Map.entry("/vbd-", "Virtual"));

    private final Path root;
    private final List<Mount> mounts;

    BlockDevices(Path root) {
        this.root = root;
        this.mounts = Mount.parse(KernelFiles.text(root.resolve("proc/self/mountinfo")));
    }

    List<Mount> mounts() {
        return mounts;
    }

    /** Devices with hardware behind them, which leaves out loops, RAM disks and mappings. */
    List<Disk> disks() {
        List<Disk> disks = new ArrayList<>();
        for (Path device : KernelFiles.entries(root.resolve("sys/block"))) {
            if (Files.exists(device.resolve("device")) && !isSet(device.resolve("hidden"))) {
                String sectors = KernelFiles.text(device.resolve("size"));
                disks.add(new Disk(
                        disks.size(),
                        "/dev/" + KernelFiles.name(device).replace('!', '/'),
                        KernelFiles.text(device.resolve("device/model")),
                        sectors.isEmpty() ? 0 : Long.parseLong(sectors) * SECTOR,
                        bus(device),
                        isSet(device.resolve("removable")),
                        KernelFiles.text(device.resolve("queue/rotational")).equals("0"),
                        mountsOn(device).map(Mount::point).distinct().toList()));
            }
        }
        return disks;
    }

    /** The name that udev links to a mount's device in a folder such as {@code by-label}. */
    Optional<String> udevName(Mount mount, String folder) {
        return KernelFiles.entries(root.resolve("dev/disk").resolve(folder)).stream()
                .filter(link -> KernelFiles.name(KernelFiles.real(link)).equals(deviceName(mount)))
                .findFirst()
                .map(link -> HEX_ESCAPE
                        .matcher(KernelFiles.name(link))
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))));
    }

    /** Follows partitions, and what is stacked on them for encryption, LVM or RAID. */
    private Stream<Mount> mountsOn(Path device) {
        String number = KernelFiles.text(device.resolve("dev"));
        // Btrfs mounts have a device number of their own.
        Stream<Mount> own = mounts.stream()
                .filter(mount ->
                        mount.number().equals(number) || deviceName(mount).equals(KernelFiles.name(device)));
        Stream<Path> partitions =
                KernelFiles.entries(device).stream().filter(entry -> Files.exists(entry.resolve("partition")));
        Stream<Path> holders = KernelFiles.entries(device.resolve("holders")).stream();
        return Stream.concat(own, Stream.concat(partitions, holders).flatMap(this::mountsOn));
    }

    private String deviceName(Mount mount) {
        return mount.source().startsWith("/dev/")
                ? KernelFiles.name(KernelFiles.real(root.resolve(mount.source().substring(1))))
                : "";
    }

    private String bus(Path device) {
        String place = "/" + KernelFiles.real(root).relativize(KernelFiles.real(device));
        if (KernelFiles.text(device.resolve("device/type")).equals("SD")) {
            return "SD";
        }
        return BUSES.stream()
                .filter(bus -> place.contains(bus.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("Unknown");
    }

    private static boolean isSet(Path flag) {
        return KernelFiles.text(flag).equals("1");
    }
}
