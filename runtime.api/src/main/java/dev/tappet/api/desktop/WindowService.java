package dev.tappet.api.desktop;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * The service behind the {@code Win} functions. Scripts see the windows of every provider. Where two list the same
 * handle, the one with the higher service ranking answers for it.
 */
@ConsumerType
public interface WindowService extends DesktopService<Windows> {
    /** The target of a reference that wants one provider: the platform's, which alone knows every window. */
    String OF_PLATFORM = "(!(service.ranking>=1))";
}
