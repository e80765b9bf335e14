package dev.tappet.plugin.net;

import java.net.IDN;

/** Names of hosts and mail domains. */
public final class Domains {
    private Domains() {}

    /** A name as it is sent: in Punycode if it has letters beyond ASCII. One that has no such form stays as it is. */
    public static String encode(String name) {
        try {
            String encoded = IDN.toASCII(name, IDN.ALLOW_UNASSIGNED);
            // Some characters turn into punctuation, such as a slash, which would change what an address means.
            return encoded.matches("[-\\w.]+") ? encoded : name;
        } catch (IllegalArgumentException e) {
            return name;
        }
    }
}
