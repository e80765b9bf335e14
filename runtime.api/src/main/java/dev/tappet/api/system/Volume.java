package dev.tappet.api.system;

import org.osgi.annotation.versioning.ConsumerType;

/** A mounted file system, or on Windows a drive letter. */
@ConsumerType
public interface Volume {
    /** What holds it. */
    enum Kind {
        UNKNOWN,
        REMOVABLE,
        FIXED,
        NETWORK,
        CDROM,
        RAMDISK
    }

    /** Its mount point, or its letter and a colon. */
    String root();

    Kind kind();

    /**
     * Such as {@code NTFS} or {@code ext4}.
     *
     * @throws SystemException with {@link SystemException#NOT_READY} if the drive holds no medium
     */
    String fileSystem() throws SystemException;

    /** Empty if it has none. */
    String label() throws SystemException;

    /** The unsigned 32-bit number that it was given when it was formatted. */
    long serial() throws SystemException;

    void setLabel(String label) throws SystemException;
}
