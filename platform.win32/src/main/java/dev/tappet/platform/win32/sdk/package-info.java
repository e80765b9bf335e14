/** What jna-platform lacks of the Windows SDK. A test holds every declaration here to the mingw-w64 headers. */
@NullMarked
package dev.tappet.platform.win32.sdk;

import org.jspecify.annotations.NullMarked;
