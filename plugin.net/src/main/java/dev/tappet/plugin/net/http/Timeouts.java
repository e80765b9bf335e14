package dev.tappet.plugin.net.http;

/** For how many milliseconds a server may be silent at each stage of a request. */
record Timeouts(int connect, int send, int receive) {}
