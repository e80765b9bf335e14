/** {@code tappet secret} and {@code SecretGet}: passwords in the desktop keyring, or in an encrypted file. */
@NullMarked
package dev.tappet.plugin.secret;

import org.jspecify.annotations.NullMarked;
