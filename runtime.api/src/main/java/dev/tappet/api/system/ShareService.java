package dev.tappet.api.system;

import org.osgi.annotation.versioning.ConsumerType;

/** The service behind the {@code DriveMap} functions. */
@ConsumerType
public interface ShareService {
    /**
     * Connects a share to a device such as {@code X:}, to any free letter for {@code *}, or to none for the empty text.
     * An empty user is the current one.
     *
     * @param flags those of {@code DriveMapAdd}
     * @return the device
     */
    String connect(String device, String share, int flags, String user, String password) throws SystemException;

    void disconnect(String deviceOrShare) throws SystemException;

    String shareOf(String device) throws SystemException;
}
