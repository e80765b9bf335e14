package dev.tappet.platform.linux;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Native;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.system.Volume;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;

/** A mount, described as Windows would describe a drive. */
record LinuxVolume(Mount mount, BlockDevices devices) implements Volume {
    private static final Set<String> NETWORK = Set.of(
            "nfs",
            "nfs4",
            "cifs",
            "smb3",
            "9p",
            "ceph",
            "afs",
            "virtiofs",
            "fuse.sshfs",
            "fuse.rclone",
            "fuse.glusterfs");
    private static final Map<String, String> WINDOWS_NAMES = Map.of(
            "vfat", "FAT32", "msdos", "FAT", "exfat", "exFAT", "ntfs", "NTFS", "ntfs3", "NTFS", "iso9660", "CDFS",
            "udf", "UDF");
    private static final long GET_LABEL = 0x8100_9431L;
    private static final long SET_LABEL = 0x4100_9432L;
    private static final int LABEL_BYTES = 256;
    private static final int READ_ONLY_CLOSE_ON_EXEC = 0x80000;

    @Override
    public String root() {
        return mount.point();
    }

    @Override
    public Kind kind() {
        if (NETWORK.contains(mount.type())) {
            return Kind.NETWORK;
        } else if (mount.type().matches("(dev)?tmpfs|ramfs")) {
            return Kind.RAMDISK;
        } else if (mount.type().equals("iso9660") || mount.source().startsWith("/dev/sr")) {
            return Kind.CDROM;
        } else if (devices.disks().stream()
                .anyMatch(disk -> disk.removable() && disk.mountPoints().contains(root()))) {
            return Kind.REMOVABLE;
        }
        return mount.source().startsWith("/dev/") || mount.type().equals("zfs") || root().equals("/")
                ? Kind.FIXED
                : Kind.UNKNOWN;
    }

    @Override
    public String fileSystem() {
        return WINDOWS_NAMES.getOrDefault(mount.type(), mount.type());
    }

    @Override
    public String label() {
        byte[] label = new byte[LABEL_BYTES];
        try {
            control(GET_LABEL, label, "read");
            return Native.toString(label, UTF_8);
        } catch (SystemException e) {
            // Only Linux's own file systems answer, but udev has read the label of the others.
            return devices.udevName(mount, "by-label").orElse("");
        }
    }

    /** The last 32 bits of the UUID, which for FAT and NTFS is the number that Windows gives. */
    @Override
    public long serial() throws SystemException {
        String digits = devices.udevName(mount, "by-uuid").orElse("").replace("-", "");
        if (!digits.matches("\\p{XDigit}{8,}")) {
            throw new SystemException(SystemException.NOT_SUPPORTED, root() + " has no UUID in /dev/disk/by-uuid");
        }
        return Long.parseLong(digits.substring(digits.length() - 8), 16);
    }

    @Override
    public void setLabel(String label) throws SystemException {
        byte[] bytes = label.getBytes(UTF_8);
        if (bytes.length >= LABEL_BYTES) {
            throw new SystemException(SystemException.INVALID_PARAMETER, "the label is too long");
        }
        control(SET_LABEL, Arrays.copyOf(bytes, LABEL_BYTES), "set");
    }

    private void control(long request, byte[] label, String verb) throws SystemException {
        String action = verb + " the label of " + root();
        int descriptor = Libc.open(Native.toByteArray(root(), UTF_8), READ_ONLY_CLOSE_ON_EXEC);
        if (descriptor < 0) {
            throw Libc.failure(action);
        }
        try {
            if (Libc.ioctl(descriptor, request, label) < 0) {
                throw Libc.failure(action);
            }
        } finally {
            Libc.close(descriptor);
        }
    }
}
