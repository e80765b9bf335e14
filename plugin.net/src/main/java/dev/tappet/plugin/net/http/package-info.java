/** Downloads and the HTTP request objects. */
@NullMarked
package dev.tappet.plugin.net.http;

import org.jspecify.annotations.NullMarked;
