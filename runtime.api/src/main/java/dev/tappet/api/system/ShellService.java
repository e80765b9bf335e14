package dev.tappet.api.system;

import java.nio.file.Path;
import org.osgi.annotation.versioning.ConsumerType;

/** What only Windows and its shell know about files and the installation. */
@ConsumerType
public interface ShellService {
    /** The {@code FILE_ATTRIBUTE_} bits. */
    int attributes(Path file) throws SystemException;

    void setAttributes(Path file, int attributes) throws SystemException;

    /** A path in 8.3 names, where the disk keeps them. */
    String shortName(Path file) throws SystemException;

    /** {@code hotkey} is written as for {@code Send}, or is empty. */
    void writeShortcut(Path link, Shortcut shortcut, String hotkey) throws SystemException;

    Shortcut readShortcut(Path link) throws SystemException;

    /** Empties the bin of the drive with this root, or for the empty text, of all drives. */
    void emptyRecycleBin(String root) throws SystemException;

    /** Where a known folder is, by a name such as {@code Desktop} or {@code CommonStartup}. */
    String knownFolder(String name) throws SystemException;

    int buildNumber();

    /** Asks programs to read the environment from the registry again. */
    void announceEnvironment();
}
