package dev.tappet.api.desktop;

import org.osgi.annotation.versioning.ConsumerType;

/** The service behind pixel and image searches. */
@ConsumerType
public interface ScreenService extends DesktopService<Screen> {}
