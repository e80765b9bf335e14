/** Crypt.au3, with the keys, padding and results of Windows' CryptoAPI. */
@NullMarked
package dev.tappet.plugin.stdlib.crypt;

import org.jspecify.annotations.NullMarked;
