/** Functions of Windows's DLLs, written in Java for the systems that lack them. */
@Export
@Version("1.0.0")
@NullMarked
package dev.tappet.api.dll;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
