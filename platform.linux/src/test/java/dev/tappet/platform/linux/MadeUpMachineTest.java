package dev.tappet.platform.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tappet.api.system.Disk;
import dev.tappet.api.system.PowerService;
import dev.tappet.api.system.PowerService.Action;
import dev.tappet.api.system.PowerService.Force;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.system.Volume;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A tree of files stands in for the kernel, and scripts that note their arguments for the system's programs. */
@EnabledOnOs(OS.LINUX)
class MadeUpMachineTest {
    private static final String USB = "pci0000:00/0000:00:14.0/usb2/2-1/2-1:1.0/host6/target6:0:0/6:0:0:0";

    @TempDir
    Path root;

    private LinuxDrives drives;

    @BeforeEach
    void layOut() throws IOException {
        Path stick = device(USB, "sdb", "8:16", 30_031_872, 1, 1);
        write(stick.resolve("device/model"), "Pocket Stick    ");
        partition(stick, "sdb1", "8:17");
        Path internal = device("pci0000:00/0000:00:1d.0/nvme/nvme0", "nvme0n1", "259:0", 1_000_215_216, 0, 0);
        partition(internal, "nvme0n1p1", "259:1");
        Path encrypted = device("virtual", "dm-0", "254:0", 1000, 0, 0);
        Files.delete(encrypted.resolve("device"));
        link(partition(internal, "nvme0n1p2", "259:2").resolve("holders/dm-0"), encrypted);
        device("pci0000:00/0000:00:17.0/ata2/host1/target1:0:0/1:0:0:0", "sr0", "11:0", 0, 1, 1);
        link(root.resolve("dev/mapper/system"), root.resolve("dev/dm-0"));
        link(root.resolve("dev/disk/by-label/MY\\x20FILES"), root.resolve("dev/sdb1"));
        link(root.resolve("dev/disk/by-uuid/1A2B-3C4D"), root.resolve("dev/sdb1"));
        write(root.resolve("proc/self/mountinfo"), """
                20 1 0:31 /@ / rw shared:1 - btrfs /dev/mapper/system rw
                21 20 0:20 / /proc rw - proc proc rw
                22 20 0:21 / /run rw - tmpfs tmpfs rw
                23 20 259:1 / /boot rw - ext4 /dev/nvme0n1p1 rw
                24 22 8:17 / /run/media/MY\\040FILES rw shared:7 master:2 - vfat /dev/sdb1 rw
                25 20 0:40 / /srv/share rw - cifs //server/share rw""");
        drives = new LinuxDrives(root);
    }

    @Test
    void disksHaveTheirBusAndTheMountsStackedOnThem() {
        assertThat(drives.disks())
                .containsExactly(
                        new Disk(0, "/dev/nvme0n1", "", 512_110_190_592L, "NVMe", false, true, List.of("/boot", "/")),
                        new Disk(
                                1,
                                "/dev/sdb",
                                "Pocket Stick",
                                15_376_318_464L,
                                "USB",
                                true,
                                false,
                                List.of("/run/media/MY FILES")),
                        new Disk(2, "/dev/sr0", "", 0, "SATA", true, false, List.of()));
    }

    @Test
    void volumesReadAsOnWindows() throws SystemException {
        assertThat(drives.volumes())
                .extracting(volume -> volume.root() + " " + volume.kind())
                .containsExactly("/ FIXED", "/boot FIXED", "/run/media/MY FILES REMOVABLE", "/srv/share NETWORK");
        Volume stick = drives.volumes().get(2);
        assertThat(List.of(stick.fileSystem(), stick.label(), stick.serial()))
                .containsExactly("FAT32", "MY FILES", 0x1A2B3C4DL);
    }

    @Test
    void trayAndPowerAskTheSystemsPrograms() throws Exception {
        Path log = root.resolve("log");
        for (String name : List.of("eject", "systemctl", "loginctl")) {
            Path program = write(
                    root.resolve("bin").resolve(name),
                    "#!/bin/sh\necho " + name + " \"$@\" >>" + log
                            + "\n[ $1 != hibernate ] || { echo no swap; exit 1; }");
            assertThat(program.toFile().setExecutable(true)).isTrue();
        }
        Map<String, String> environment = Map.of("PATH", root.resolve("bin").toString(), "XDG_SESSION_ID", "c7");
        PowerService power = new LinuxPower();

        drives.setTrayOpen(Path.of("/dev/sr0"), true, environment);
        drives.setTrayOpen(Path.of("/dev/sr0"), false, environment);
        power.request(Action.RESTART, Force.ALL, environment);
        power.request(Action.LOG_OFF, Force.NONE, environment);

        assertThat(Files.readAllLines(log))
                .containsExactly(
                        "eject /dev/sr0",
                        "eject -t /dev/sr0",
                        "systemctl reboot --ignore-inhibitors",
                        "loginctl terminate-session c7");
        assertThatThrownBy(() -> power.request(Action.HIBERNATE, Force.NONE, environment))
                .hasMessage("systemctl failed: no swap");
        assertThatThrownBy(() -> drives.setTrayOpen(Path.of("/dev/sdb"), true, environment))
                .hasMessage("/dev/sdb is no optical drive");
        assertThatThrownBy(() -> Tools.run(environment, List.of("true")))
                .hasMessage("the program true is not installed");
    }

    private Path device(String parent, String name, String number, long sectors, int removable, int rotational)
            throws IOException {
        Path hardware = root.resolve("sys/devices").resolve(parent);
        Path device = hardware.resolve("block").resolve(name);
        write(device.resolve("dev"), number);
        write(device.resolve("size"), sectors);
        write(device.resolve("removable"), removable);
        write(device.resolve("queue/rotational"), rotational);
        write(root.resolve("dev").resolve(name), "");
        link(device.resolve("device"), hardware);
        link(root.resolve("sys/block").resolve(name), device);
        return device;
    }

    private Path partition(Path disk, String name, String number) throws IOException {
        write(disk.resolve(name).resolve("dev"), number);
        write(disk.resolve(name).resolve("partition"), 1);
        write(root.resolve("dev").resolve(name), "");
        return disk.resolve(name);
    }

    private static Path write(Path file, Object content) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, content + "\n");
    }

    private static void link(Path link, Path target) throws IOException {
        Files.createDirectories(link.getParent());
        Files.createSymbolicLink(link, target);
    }
}
