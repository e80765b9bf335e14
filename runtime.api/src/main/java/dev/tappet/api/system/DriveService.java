package dev.tappet.api.system;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** The service behind the {@code Drive} functions. */
@ConsumerType
public interface DriveService {
    /** The volumes that hold users' files. */
    List<Volume> volumes();

    /** The volume that holds a folder. Empty if there is no such folder, unless that is the root of an empty drive. */
    Optional<Volume> volumeOf(Path folder);

    List<Disk> disks();

    /** Opens or closes an optical drive, given by its root or its device. */
    void setTrayOpen(Path drive, boolean open, Map<String, String> environment) throws SystemException;
}
