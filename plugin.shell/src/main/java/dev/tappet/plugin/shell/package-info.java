/** Shell.Application with zip folders, WScript.Network and SAPI.SpVoice. */
@NullMarked
package dev.tappet.plugin.shell;

import org.jspecify.annotations.NullMarked;
