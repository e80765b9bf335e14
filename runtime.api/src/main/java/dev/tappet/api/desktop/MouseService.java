package dev.tappet.api.desktop;

import org.osgi.annotation.versioning.ConsumerType;

/** The service behind the {@code Mouse} functions. */
@ConsumerType
public interface MouseService extends DesktopService<Mouse> {}
