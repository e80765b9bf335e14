package dev.tappet.platform.win32.machine;

import static com.sun.jna.platform.win32.WinBase.DRIVE_NO_ROOT_DIR;
import static com.sun.jna.platform.win32.WinDef.MAX_PATH;
import static com.sun.jna.platform.win32.WinNT.GENERIC_READ;
import static dev.tappet.platform.win32.sdk.Constants.IOCTL_DISK_GET_DRIVE_GEOMETRY_EX;
import static dev.tappet.platform.win32.sdk.Constants.IOCTL_STORAGE_EJECT_MEDIA;
import static dev.tappet.platform.win32.sdk.Constants.IOCTL_STORAGE_LOAD_MEDIA;
import static dev.tappet.platform.win32.sdk.Constants.IOCTL_VOLUME_GET_VOLUME_DISK_EXTENTS;
import static dev.tappet.platform.win32.sdk.Constants.STORAGE_DEVICE_PROPERTY;
import static dev.tappet.platform.win32.sdk.Constants.STORAGE_DEVICE_SEEK_PENALTY_PROPERTY;

import com.sun.jna.Native;
import com.sun.jna.platform.win32.Kernel32;
import dev.tappet.api.system.Disk;
import dev.tappet.api.system.DriveService;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.system.Volume;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.sdk.Struct;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** Drive letters, and the disks under them. */
@Component
public final class Win32Drives implements DriveService {
    /** Numbers have gaps where disks were unplugged, so each is tried. */
    private static final int MOST_DISKS = 64;

    @Override
    public List<Volume> volumes() {
        int present = Dlls.Kernel.DLL.getLogicalDrives();
        // AutoIt gives the letters in lower case.
        return IntStream.rangeClosed('a', 'z')
                .filter(letter -> (present & (1 << (letter - 'a'))) != 0)
                .<Volume>mapToObj(letter -> Win32Volume.at(Character.toString(letter) + ':'))
                .toList();
    }

    @Override
    public Optional<Volume> volumeOf(Path folder) {
        String path = folder.toString();
        char[] root = new char[path.length() + MAX_PATH];
        if (!path.matches("[A-Za-z]:\\\\")) {
            if (!Files.isDirectory(folder) || !Kernel32.INSTANCE.GetVolumePathName(path, root, root.length)) {
                return Optional.empty();
            }
            path = Native.toString(root);
        }
        Win32Volume volume = Win32Volume.at(path.toLowerCase(Locale.ROOT));
        return volume.type() == DRIVE_NO_ROOT_DIR ? Optional.empty() : Optional.of(volume);
    }

    @Override
    public List<Disk> disks() {
        Map<Integer, List<String>> letters = new HashMap<>();
        for (Volume volume : volumes()) {
            if (volume.kind() == Volume.Kind.FIXED || volume.kind() == Volume.Kind.REMOVABLE) {
                with(Win32Volume.at(volume.root()).device(), device -> device.ask(IOCTL_VOLUME_GET_VOLUME_DISK_EXTENTS))
                        .map(Descriptors::disks)
                        .orElse(List.of())
                        .forEach(number -> letters.computeIfAbsent(number, unused -> new ArrayList<>())
                                .add(volume.root()));
            }
        }
        return IntStream.range(0, MOST_DISKS)
                .mapToObj(number -> disk(number, letters.getOrDefault(number, List.of())))
                .flatMap(Optional::stream)
                .toList();
    }

    @Override
    public void setTrayOpen(Path drive, boolean open, Map<String, String> environment) throws SystemException {
        Win32Volume volume = Win32Volume.at(drive.toString());
        if (volume.kind() != Volume.Kind.CDROM) {
            throw new SystemException(SystemException.NOT_FOUND, drive + " is no optical drive");
        }
        try (Device device = Device.open(volume.device(), GENERIC_READ)) {
            device.control(open ? IOCTL_STORAGE_EJECT_MEDIA : IOCTL_STORAGE_LOAD_MEDIA, new byte[0]);
        }
    }

    private static Optional<Disk> disk(int number, List<String> letters) {
        String name = "\\\\.\\PhysicalDrive" + number;
        return with(
                name,
                device -> device.property(STORAGE_DEVICE_PROPERTY)
                        .map(descriptor -> new Disk(
                                number,
                                name,
                                Descriptors.model(descriptor),
                                device.ask(IOCTL_DISK_GET_DRIVE_GEOMETRY_EX)
                                        .map(geometry -> Struct.DISK_GEOMETRY_EX
                                                .in(geometry, 0)
                                                .get("DiskSize"))
                                        .orElse(0L),
                                Descriptors.bus(descriptor),
                                Descriptors.isRemovable(descriptor),
                                device.property(STORAGE_DEVICE_SEEK_PENALTY_PROPERTY)
                                        .filter(seeking -> Struct.DEVICE_SEEK_PENALTY_DESCRIPTOR
                                                        .in(seeking, 0)
                                                        .get("IncursSeekPenalty")
                                                == 0)
                                        .isPresent(),
                                letters)));
    }

    /** Empty if there is no such device. */
    private static <T> Optional<T> with(String name, Function<Device, Optional<T>> question) {
        try (Device device = Device.open(name, 0)) {
            return question.apply(device);
        } catch (SystemException e) {
            return Optional.empty();
        }
    }
}
