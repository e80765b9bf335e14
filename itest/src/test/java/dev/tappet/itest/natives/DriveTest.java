package dev.tappet.itest.natives;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Scripts;
import dev.tappet.itest.harness.Tappet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

@EnabledOnOs(OS.LINUX)
class DriveTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void agreesWithTheSystemsTools() {
        List<String> lines = Scripts.lines(tappet, """
                Say(DriveGetDrive("all")[1] & " " & DriveGetType("/") & " " & DriveStatus(@WorkingDir) & " " & DriveGetType("/dev/shm"))
                Say(DriveGetFileSystem("/") & " " & Round(DriveSpaceTotal("/") * 2 ^ 20))
                Say(DriveSpaceFree("/") > 0 And DriveSpaceFree("/") < DriveSpaceTotal("/"))
                Say(DriveGetDrive("nonsense") & DriveGetLabel("absent") & DriveGetType("Q:") & DriveGetType(99, 3))
                Say(DriveSpaceFree("main.au3") & DriveStatus("absent"))
                Say(DriveSetLabel("absent", "x") & CDTray("absent", "open") & DriveGetPhysical("nonsense")[0][0])
                Local $disks = DriveGetPhysical()
                For $i = 1 To $disks[0][0]
                    Say($disks[$i][4] & " " & $disks[$i][1] & " " & Int($disks[$i][6]) & " " & Int(DriveGetType($disks[$i][0], 2) = ""))
                    For $point In StringSplit($disks[$i][3], "|", 2)
                        If $point Then Say($disks[$i][4] & " at " & $point, 0)
                    Next
                Next
                """);

        assertThat(lines.subList(0, 6))
                .containsExactly(
                        "/ Fixed READY RAMDisk",
                        tool("findmnt", "-nrbo", "FSTYPE,SIZE", "/").get(0),
                        "True",
                        " !1",
                        "0INVALID !1",
                        "000");
        List<String> expected = new ArrayList<>();
        for (String disk : tool("lsblk", "-dnrbpo", "NAME,SIZE,RM,ROTA")) {
            String device = disk.substring(0, disk.indexOf(' '));
            if (!device.matches("/dev/(loop|z?ram|nbd).*")) {
                expected.add(disk);
                tool("lsblk", "-nlo", "MOUNTPOINTS", device).stream()
                        .filter(point -> point.startsWith("/"))
                        .forEach(point -> expected.add(device + " at " + point.strip()));
            }
        }
        assertThat(lines.subList(6, lines.size())).hasSameElementsAs(expected);
    }

    /** In a container udev lists none, and then the call fails. */
    @Test
    void theSerialNumberIsTheEndOfTheUuidThatUdevLists() {
        String uuid = String.join("", tool("findmnt", "-nro", "UUID", "/"));
        String digits = uuid.replace("-", "");
        boolean listed = !uuid.isEmpty() && Files.exists(Path.of("/dev/disk/by-uuid", uuid));

        assertThat(Scripts.lines(tappet, "Say(DriveGetSerial('/'))\n"))
                .containsExactly(listed ? "" + Long.parseLong(digits.substring(digits.length() - 8), 16) : " !1");
    }

    private List<String> tool(Object... command) {
        return tappet.startProgram(command).finish().succeeded().out().lines().toList();
    }
}
