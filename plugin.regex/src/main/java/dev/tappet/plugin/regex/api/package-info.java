/** Regular expressions for other plugins, exactly as {@code StringRegExp} understands them. */
@Export
@Version("1.0.0")
@NullMarked
package dev.tappet.plugin.regex.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
