/** The one kind of picture that screen capture, image search and windows share. */
@Export
@Version("1.0.0")
@NullMarked
package dev.tappet.api.picture;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
