/** Sending mail by SMTP. */
@NullMarked
package dev.tappet.plugin.net.mail;

import org.jspecify.annotations.NullMarked;
