package dev.tappet.api.desktop;

import org.osgi.annotation.versioning.ConsumerType;

/** The service behind the {@code Control} functions. Providers are asked in order of their service ranking. */
@ConsumerType
public interface ControlService extends DesktopService<Controls> {}
