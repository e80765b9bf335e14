package dev.tappet.api.system;

import java.util.List;

/**
 * A physical drive.
 *
 * @param number its place in the system's list, from 0
 * @param device its name, such as {@code /dev/sda} or {@code \\.\PhysicalDrive0}
 * @param size in bytes; 0 if it holds no medium
 * @param bus as {@code DriveGetType} names it, such as {@code USB}
 * @param mountPoints the roots of the volumes that lie on it
 */
public record Disk(
        int number,
        String device,
        String model,
        long size,
        String bus,
        boolean removable,
        boolean solidState,
        List<String> mountPoints) {
    public Disk {
        mountPoints = List.copyOf(mountPoints);
    }
}
