package dev.tappet.plugin.machine;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.system.Disk;
import dev.tappet.api.system.DriveService;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.system.Volume;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Volumes, and the disks under them. */
@Component(service = FunctionLibrary.class)
public final class DriveFunctions implements FunctionLibrary {
    private static final double MEGABYTE = 1 << 20;
    private static final int SSD_STATUS = 2;
    private static final int BUS_TYPE = 3;

    private interface Property {
        String of(Volume volume) throws SystemException;
    }

    private final DriveService drives;

    @Activate
    public DriveFunctions(@Reference DriveService drives) {
        this.drives = drives;
    }

    @Builtin(name = "DriveGetDrive", doc = """
            Returns the drives of a type, with their number in element 0. The type is ALL, CDROM, REMOVABLE, FIXED, \
            NETWORK, RAMDISK or UNKNOWN. On Linux a drive is a mount point. Sets @error to 1 if there is none.""")
    public Object list(ScriptContext context, String type) {
        ScriptArray roots = ScriptArray.of(0);
        for (Volume volume : drives.volumes()) {
            if (type.equalsIgnoreCase("all")
                    || type.equalsIgnoreCase(volume.kind().name())) {
                roots.set(0, roots.append(volume.root()));
            }
        }
        return roots.size() == 1 ? context.fail(1, "") : roots;
    }

    @Builtin(name = "DriveGetPhysical", doc = """
            Returns the physical drives, or those on a bus such as "USB". Element [0][0] is their number, and each row \
            from 1 holds: number, size in bytes, bus, mount points joined by "|", device, model, and whether its medium \
            is removable.""")
    public ScriptArray physical(@Default("") String bus) {
        List<List<Object>> rows = drives.disks().stream()
                .filter(disk -> bus.isEmpty() || disk.bus().equalsIgnoreCase(bus))
                .map(disk -> List.<Object>of(
                        disk.number(),
                        disk.size(),
                        disk.bus(),
                        String.join("|", disk.mountPoints()),
                        disk.device(),
                        disk.model(),
                        disk.removable()))
                .toList();
        return ScriptArray.counted(rows, 7);
    }

    @Builtin(name = "DriveGetType", doc = """
            Returns the type of the drive that holds a folder: Fixed, Removable, Network, CDROM, RAMDisk or Unknown. \
            Operation 2 gives "SSD" or "", and 3 the bus, such as USB; both also take a physical drive's number. \
            Returns "" with @error 1 for a bad path.""")
    public String type(ScriptContext context, Object path, @Default("1") int operation) {
        if (operation != SSD_STATUS && operation != BUS_TYPE) {
            return read(context, Values.toText(path), volume -> nameOf(volume.kind()));
        }
        Optional<Disk> found = Values.isInteger(path)
                ? disk(disk -> disk.number() == Values.toInt(path))
                : volume(context, Values.toText(path))
                        .flatMap(volume -> disk(disk -> disk.mountPoints().contains(volume.root())));
        return found.map(disk -> operation == BUS_TYPE ? disk.bus() : disk.solidState() ? "SSD" : "")
                .orElseGet(() -> context.fail(1, ""));
    }

    @Builtin(
            name = "DriveGetFileSystem",
            doc = "Returns a drive's file system, such as NTFS or ext4, or \"\" with @error 1.")
    public String fileSystem(ScriptContext context, String path) {
        return read(context, path, Volume::fileSystem);
    }

    @Builtin(name = "DriveGetLabel", doc = "Returns a drive's label, or \"\" with @error 1 for a bad path.")
    public String label(ScriptContext context, String path) {
        return read(context, path, Volume::label);
    }

    @Builtin(
            name = "DriveGetSerial",
            doc = "Returns the number that a drive was given when it was formatted, or \"\" with @error 1.")
    public String serial(ScriptContext context, String path) {
        return read(context, path, volume -> Long.toString(volume.serial()));
    }

    @Builtin(
            name = "DriveSetLabel",
            doc = "Sets the label of the drive with this root. Returns 1, or 0 with a warning.")
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks =
                    "It needs root, and a file system that can be labelled while it is mounted, such as ext4, XFS or Btrfs.")
    public int setLabel(ScriptContext context, String path, String label) {
        return Attempt.warning(
                context,
                "DriveSetLabel",
                () -> volume(context, path)
                        .filter(volume -> isRoot(context, path, volume))
                        .orElseThrow(() ->
                                new SystemException(SystemException.NOT_FOUND, path + " is not the root of a drive"))
                        .setLabel(label));
    }

    @Builtin(
            name = "DriveSpaceFree",
            doc = "Returns the megabytes that the user can still write to a folder, or 0 with @error 1.")
    public Object free(ScriptContext context, String path) {
        return space(context, path, File::getUsableSpace);
    }

    @Builtin(
            name = "DriveSpaceTotal",
            doc = "Returns the size in megabytes of the drive that holds a folder, or 0 with @error 1.")
    public Object total(ScriptContext context, String path) {
        return space(context, path, File::getTotalSpace);
    }

    @Builtin(name = "DriveStatus", doc = """
            Returns READY, or with @error 1: NOTREADY for a drive with no medium, UNKNOWN for one that cannot be read, \
            and INVALID for a bad path.""")
    public String status(ScriptContext context, String path) {
        Optional<Volume> volume = path.isEmpty() ? Optional.empty() : volume(context, path);
        try {
            return volume.isEmpty() || volume.get().fileSystem().isEmpty() ? context.fail(1, "INVALID") : "READY";
        } catch (SystemException e) {
            return context.fail(1, e.code() == SystemException.NOT_READY ? "NOTREADY" : "UNKNOWN");
        }
    }

    @Builtin(name = "CDTray", doc = """
            Makes an optical drive's tray "open" or "closed". On Linux the drive is a device such as /dev/sr0, or its \
            mount point. Returns 1, or 0 with a warning.""")
    public int tray(ScriptContext context, String drive, String status) {
        return Attempt.warning(context, "CDTray", () -> {
            Path place = folder(context, drive);
            if (place == null || !status.matches("(?i)open|closed?")) {
                throw new SystemException(
                        SystemException.INVALID_PARAMETER,
                        place == null
                                ? "there is no drive " + drive
                                : "a tray is \"open\" or \"closed\", not \"" + status + '"');
            }
            drives.setTrayOpen(place, status.equalsIgnoreCase("open"), context.environment());
        });
    }

    private String read(ScriptContext context, String path, Property property) {
        Optional<Volume> volume = volume(context, path);
        try {
            return volume.isEmpty() ? context.fail(1, "") : property.of(volume.get());
        } catch (SystemException e) {
            return context.fail(1, "");
        }
    }

    private Optional<Disk> disk(Predicate<Disk> wanted) {
        return drives.disks().stream().filter(wanted).findFirst();
    }

    private Optional<Volume> volume(ScriptContext context, String path) {
        return Optional.ofNullable(folder(context, path)).flatMap(drives::volumeOf);
    }

    private static boolean isRoot(ScriptContext context, String path, Volume volume) {
        return Objects.equals(folder(context, path), folder(context, volume.root()));
    }

    private static Object space(ScriptContext context, String path, ToLongFunction<File> bytes) {
        Path folder = folder(context, path);
        return folder == null || !Files.isDirectory(folder)
                ? context.fail(1, (Object) 0)
                : (Object) (bytes.applyAsLong(folder.toFile()) / MEGABYTE);
    }

    /** "C:" means the root here, and not that drive's working folder. */
    private static @Nullable Path folder(ScriptContext context, String path) {
        return path.isEmpty() ? context.workingDirectory() : context.resolve(path.endsWith(":") ? path + "\\" : path);
    }

    private static String nameOf(Volume.Kind kind) {
        return switch (kind) {
            case UNKNOWN -> "Unknown";
            case REMOVABLE -> "Removable";
            case FIXED -> "Fixed";
            case NETWORK -> "Network";
            case CDROM -> "CDROM";
            case RAMDISK -> "RAMDisk";
        };
    }
}
