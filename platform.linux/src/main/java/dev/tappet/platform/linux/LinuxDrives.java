package dev.tappet.platform.linux;

import dev.tappet.api.system.Disk;
import dev.tappet.api.system.DriveService;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.system.Volume;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** Mounts and block devices. */
@Component
public final class LinuxDrives implements DriveService {
    private static final Pattern OF_THE_SYSTEM = Pattern.compile("/(dev|proc|sys|snap|run(?!/media/))(/.*)?");

    private final Path root;

    public LinuxDrives() {
        this(Path.of("/"));
    }

    LinuxDrives(Path root) {
        this.root = root;
    }

    @Override
    public List<Volume> volumes() {
        BlockDevices devices = new BlockDevices(root);
        return devices.mounts().stream()
                .filter(mount -> !OF_THE_SYSTEM.matcher(mount.point()).matches())
                .sorted(Comparator.comparing(Mount::point))
                .<Volume>map(mount -> new LinuxVolume(mount, devices))
                .filter(LinuxDrives::holdsFiles)
                .toList();
    }

    @Override
    public Optional<Volume> volumeOf(Path folder) {
        BlockDevices devices = new BlockDevices(root);
        Path real = KernelFiles.real(folder);
        return devices.mounts().stream()
                .filter(mount -> real.startsWith(mount.point()) && Files.isDirectory(real))
                .max(Comparator.comparingInt(mount -> mount.point().length()))
                .map(mount -> new LinuxVolume(mount, devices));
    }

    @Override
    public List<Disk> disks() {
        return new BlockDevices(root).disks();
    }

    @Override
    public void setTrayOpen(Path drive, boolean open, Map<String, String> environment) throws SystemException {
        String name = KernelFiles.real(drive).toString();
        Disk optical = disks().stream()
                .filter(disk -> disk.device().startsWith("/dev/sr"))
                .filter(disk -> disk.device().equals(name) || disk.mountPoints().contains(name))
                .findFirst()
                .orElseThrow(() -> new SystemException(SystemException.NOT_FOUND, drive + " is no optical drive"));
        Tools.run(environment, open ? List.of("eject", optical.device()) : List.of("eject", "-t", optical.device()));
    }

    /** A container has single files mounted into it. A server that is down would hang a look at its share. */
    private static boolean holdsFiles(Volume volume) {
        Volume.Kind kind = volume.kind();
        return kind == Volume.Kind.NETWORK
                || (kind != Volume.Kind.UNKNOWN && !Files.isRegularFile(Path.of(volume.root())));
    }
}
